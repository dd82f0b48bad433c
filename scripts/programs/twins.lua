-- The SLS programs of this directory in plain Lua. Usage: lua5.4 twins.lua loop|sieve|sort|matrix

local programs = {}

function programs.loop()
    local total, x = 0, 0.0
    for i = 0, 2999999 do
        total = (total + i * i) % 1000003
        x = x + i * 0.5
    end
    print(total)
    print(string.format("%.1f", x))
end

function programs.sieve()
    local limit, crossed, count = 3000000, {}, 0
    for i = 1, limit do
        crossed[i] = false
    end
    for i = 2, limit - 1 do
        if not crossed[i] then
            count = count + 1
            for j = i * i, limit - 1, i do
                crossed[j] = true
            end
        end
    end
    print(count)
end

function programs.sort()
    local size, v = 4000, { 1 }
    for i = 2, size do
        v[i] = (v[i - 1] * 1103 + 12345) % 65537
    end
    for i = 2, size do
        local key, j = v[i], i
        while j > 1 and v[j - 1] > key do
            v[j] = v[j - 1]
            j = j - 1
        end
        v[j] = key
    end
    print(string.format("[%d, %d, %d]", v[1], v[size // 2 + 1], v[size]))
end

function programs.matrix()
    local n, a, b, c = 150, {}, {}, {}
    for i = 1, n do
        a[i], b[i], c[i] = {}, {}, {}
        for j = 1, n do
            a[i][j] = (i + j - 2) % 7
            b[i][j] = ((i - 1) * (j - 1)) % 5
        end
    end
    for i = 1, n do
        for j = 1, n do
            c[i][j] = 0
            for k = 1, n do
                c[i][j] = c[i][j] + a[i][k] * b[k][j]
            end
        end
    end
    print(c[n][n])
end

programs[arg[1]]()
