-- The parts of Lua that lean on the C library.
print(string.format("%5.2f|%-8s|%+d|%#x|%g|%e|%q", math.pi, "text", 42, 255, 2 ^ 63, 1 / 3, "a\0b"))
print(tonumber("0x1F"), tonumber(" 1e3 "), tonumber("1e"), tonumber("zz", 36), 1e308 * 10, -7 % 3)
print(("Hello, World"):upper():gsub("%p", "?"), "a" < "B", ("x"):rep(1e6):find("y", 1, true))
for _, name in ipairs { "sin", "tan", "acos", "exp", "log", "log10", "sinh", "ceil", "modf", "frexp" } do
    print(name, math[name](0.75))
end
print(pcall(error, "caught"))
print(pcall(string.rep))

local name = os.tmpname()
local file = assert(io.open(name, "w+"))
file:write("12.5 -3e2 rest\nsecond\n", 1e15)
print(file:seek("set"), file:read("*n", "*n", "*l", 3, "*a"))
print(file:seek("end"), file:close(), os.remove(name), io.open("/no/such/file"))

print(os.date("%c|%x|%j|%U", 1e9), os.time { year = 2000, month = 14, day = -3 }, os.setlocale())
local heap = {}
for i = 1, 200000 do
    heap[i % 1000 + 1] = { tostring(i / 7), ("x"):rep(i % 300) }
end
table.sort(heap, function(a, b) return a[1] < b[1] end)
print(heap[1][1], #heap[500][2])
print("finished")
