#include <sys/resource.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>

// On Linux, ru_maxrss starts from the size of the parent process.
static long peakKilobytes() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.rfind("VmHWM:", 0) == 0) return std::stol(line.substr(6));
  }
  rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

// Prints the cost that `solve` returns, its milliseconds, and the peak memory in KB.
template <typename Solve>
void measure(Solve solve) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point began = Clock::now();
  const long long cost = solve();
  const double ms = std::chrono::duration<double, std::milli>(Clock::now() - began).count();
  printf("%lld %f %ld\n", cost, ms, peakKilobytes());
}
