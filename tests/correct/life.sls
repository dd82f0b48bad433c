grid = [[0, 1, 0, 0], [0, 1, 0, 0], [0, 1, 0, 0], [0, 0, 0, 0]];
size = length(grid);
for (step = 0; step < 2; step++) {
    next = grid;
    for (r = 0; r < size; r++) {
        for (c = 0; c < size; c++) {
            alive = 0;
            for (dr = -1; dr < 2; dr++) {
                for (dc = -1; dc < 2; dc++) {
                    if (dr != 0 OR dc != 0) {
                        alive += grid[(r + dr + size) % size][(c + dc + size) % size];
                    }
                }
            }
            next[r][c] = (alive == 3 OR (alive == 2 AND grid[r][c] == 1)) ? 1 : 0;
        }
    }
    grid = next;
    print(grid);
}
