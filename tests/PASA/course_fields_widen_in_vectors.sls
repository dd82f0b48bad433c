# flags: --rules course
# Under the course rules a field inside a vector may go from INT to FLOAT.
items=[{price:1}];items[0].price=1.5;other=[{price:1}];other[0]={price:0.5};
