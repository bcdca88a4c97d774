-- A little of what Lua programs do: calls, arithmetic, tables, strings and garbage.
local function fibonacci(n)
    return n < 2 and n or fibonacci(n - 1) + fibonacci(n - 2)
end

local function tree(depth)
    return depth > 0 and {tree(depth - 1), tree(depth - 1)} or {}
end

local numbers, words = {}, {}
for i = 1, 100000 do
    numbers[i] = i * 7919 % 10007 / 3
end
table.sort(numbers)
for i = 1, 50000 do
    words[i] = ("word %d"):format(i):gsub("%d", "<%0>")
end
for _ = 1, 10 do
    tree(14)
end
print(fibonacci(29), numbers[50000], #table.concat(words))
