// Serves one adapter: reads the arguments of its `solve` from each line, and prints its answer.
#include <cxxabi.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <iostream>
#include <limits>
#include <sstream>
#include <string>
#include <tuple>
#include <typeinfo>
#include <utility>
#include <vector>

namespace driver {

using Clock = std::chrono::steady_clock;
Clock::time_point started;
double seconds;  // between all the starts and their stops, or -1 before the first stop
void start_clock() { started = Clock::now(); }
void stop_clock() {
  seconds = std::max(seconds, 0.0) + std::chrono::duration<double>(Clock::now() - started).count();
}

template <class Number>
void read(Number& number) {
  using Limits = std::numeric_limits<Number>;
  std::string word;
  if (!(std::cin >> word)) std::exit(0);
  if (word == "inf") {
    number = Limits::has_infinity ? Limits::infinity() : Limits::max();
  } else if (Limits::is_integer) {
    number = std::stoll(word);
  } else {
    number = std::stod(word);
  }
}

// A short row leaves the rest of its tuple 0. What a tuple has no place for is passed over.
template <class... Columns>
void read(std::tuple<Columns...>& row) {
  int left;
  read(left);
  std::apply([&](auto&... entry) { ((left-- > 0 ? read(entry) : void()), ...); }, row);
  for (double unused; left > 0; --left) read(unused);
}

template <class Entry>
void read(std::vector<Entry>& list) {
  std::size_t length;
  read(length);
  list.resize(length);
  for (Entry& entry : list) read(entry);
}

template <class... Parameters, std::size_t... Place>
void answer(void (*solve)(Parameters...), std::index_sequence<Place...>) {
  std::tuple<std::decay_t<std::tuple_element_t<Place, std::tuple<Parameters...>>>...> arguments;
  (read(std::get<Place>(arguments)), ...);
  std::ostringstream out;
  out.precision(17);
  try {
    seconds = -1;
    start_clock();
    solve(std::move(std::get<Place>(arguments))..., out);
    if (seconds < 0) stop_clock();
    std::cout << out.str() << "\nseconds " << seconds;
  } catch (const std::exception& error) {
    char* type = abi::__cxa_demangle(typeid(error).name(), nullptr, nullptr, nullptr);
    std::cout << "raised " << (type ? type : "exception") << " " << error.what();
    std::free(type);
  }
  std::cout << "\nend" << std::endl;
}

template <class... Parameters>
void serve(void (*solve)(Parameters...)) {
  std::ios::sync_with_stdio(false);
  while (true) answer(solve, std::make_index_sequence<sizeof...(Parameters) - 1>());
}

}  // namespace driver
