-- The SLS programs of this directory in plain Lua. Usage: lua5.4 twins.lua NAME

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

function programs.table()
    local n, a, b, t = 1200, {}, {}, {}
    for i = 0, n - 1 do
        a[i + 1] = (i * 7 + i // 5) % 4
        b[i + 1] = (i * 3 + i // 7) % 4
    end
    for i = 1, n + 1 do
        t[i] = {}
        for j = 1, n + 1 do
            if i == 1 or j == 1 then
                t[i][j] = 0
            elseif a[i - 1] == b[j - 1] then
                t[i][j] = t[i - 1][j - 1] + 1
            else
                t[i][j] = t[i - 1][j] > t[i][j - 1] and t[i - 1][j] or t[i][j - 1]
            end
        end
    end
    print(t[n + 1][n + 1])
end

function programs.strings()
    local words, count = { "sol", "luna", "mar", "rio", "cielo" }, 0
    for i = 0, 999999 do
        local pair = words[i % 5 + 1] .. "-" .. words[i // 5 % 5 + 1]
        if pair == "luna-mar" or pair < "m" then
            count = count + #pair
        end
    end
    print(count)
end

function programs.report()
    local total = 0
    for i = 0, 19999 do
        local line = ""
        for j = 0, 19 do
            line = line .. (i + j) .. ", "
        end
        total = total + #line
    end
    print(total)
end

function programs.fields()
    local balls = {}
    for i = 0, 999 do
        balls[i + 1] = { x = i, speed = i % 7 + 1, bounces = 0 }
    end
    for _ = 1, 2000 do
        for i = 1, #balls do
            balls[i].x = balls[i].x + balls[i].speed
            if balls[i].x > 1000 or balls[i].x < 0 then
                balls[i].speed = -balls[i].speed
                balls[i].bounces = balls[i].bounces + 1
            end
        end
    end
    print(balls[501].bounces)
end

function programs.records()
    local best = { score = 0, at = { 0, 0 } }
    for i = 0, 499999 do
        local entry = { score = i * 37 % 10007, at = { i // 100, i % 100 } }
        if entry.score > best.score then
            best = entry
        end
    end
    print(best.at[1] + best.at[2])
end

function programs.collatz()
    local steps = 0
    for start = 1, 39999 do
        local n = start
        while n ~= 1 do
            if n % 2 == 0 then
                n = n // 2
            else
                n = 3 * n + 1
            end
            steps = steps + 1
        end
    end
    print(steps)
end

function programs.fractal()
    local inside = 0
    for row = 0, 299 do
        for column = 0, 299 do
            local x, y, round = 0.0, 0.0, 0
            while round < 60 and x * x + y * y < 4 do
                local new_x = x * x - y * y + column / 100.0 - 2
                y = 2 * x * y + row / 150.0 - 1
                x = new_x
                round = round + 1
            end
            if round == 60 then
                inside = inside + 1
            end
        end
    end
    print(inside)
end

programs[arg[1]]()
