# Stock de un almacén
productos = [
	{nombre: "yerba", precio: 1200.0, stock: 4},
	{nombre: "azúcar", precio: 850.5, stock: 0},
	{nombre: "harina", precio: 640.0, stock: 12}
];
total = 0.0;
for(i = 0; i < length(productos); i++){
	item = productos[i];
	item.precio *= 1.1;
	productos[i] = item;
	if(item.stock == 0){
		print("Sin stock: " + capitalizar(item.nombre));
	}
	else{
		total += item.precio * item.stock;
	}
}
print("Valor del inventario: $" + total);
print(productos[0].precio);
