#include <expected>
#include <filesystem>
#include <future>
#include <print>
#include <ranges>
#include <stdexcept>

static std::expected<int, std::string> half(int n)
{
    if (n % 2)
        return std::unexpected("odd");
    return n / 2;
}

int main()
{
    for (auto [index, n] : std::views::enumerate(std::views::iota(4, 6)))
        std::print("{}:{} ", index, half(n).value_or(-1));
    try {
        std::async(std::launch::async, [] { throw std::runtime_error("thrown"); }).get();
    } catch (const std::exception &error) {
        std::println("{} {}", error.what(), std::filesystem::is_directory("/"));
    }
}
