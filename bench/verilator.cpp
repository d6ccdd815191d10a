// Plays events.bin into the Verilated chip. Prints the seconds that took, and then the result.
// With SCAN, the arguments are the first event to time and V0..V4, and the result is each pixel's RMS voltage.
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

#include "Vtop.h"
#include "verilated.h"

struct Event {
  uint32_t delay;
  uint16_t levels;
  uint16_t osc;
};

#ifdef SCAN
constexpr int SEGS = 128, COMS = 129;
static double squares[6][6], columnSums[SEGS], rowExtras[COMS][SEGS];
static long steps;

template <typename Port> static inline int level(const Port& port, int pin) {
  const int word = 3 * pin >> 5, shift = 3 * pin & 31;
  return (shift < 30 ? port[word] >> shift : port[word] >> shift | port[word + 1] << (32 - shift)) & 7;
}

// One sum for each column, as if no row were selected, and the difference for the row that is.
static void sample(const Vtop& top) {
  static int row;
  while (level(top.COM, row) % 5 != 0) row = (row + 1) % COMS;
  const double* selected = squares[level(top.COM, row)];
  const double* rest = squares[level(top.COM, (row + 1) % COMS)];
  double* extras = rowExtras[row];
#pragma GCC unroll 128
  for (int seg = 0; seg < SEGS; seg++) {
    const int code = level(top.SEG, seg);
    columnSums[seg] += rest[code];
    extras[seg] += selected[code] - rest[code];
  }
  steps++;
}
#endif

int main(int argc, char** argv) {
  FILE* file = fopen("events.bin", "rb");
  fseek(file, 0, SEEK_END);
  std::vector<Event> events(ftell(file) / sizeof(Event));
  rewind(file);
  if (fread(events.data(), sizeof(Event), events.size(), file) != events.size()) return 1;

  VerilatedContext context;
  Vtop top(&context);
  const auto play = [&](const Event& event) {
    context.timeInc(event.delay);
    top.levels = event.levels;
    top.OSC = event.osc;
    top.eval();
  };
  const size_t first = argc > 1 ? atol(argv[1]) : 0;
  for (size_t index = 0; index < first; index++) play(events[index]);
#ifdef SCAN
  const auto volts = [&](int code) { return code < 5 ? atof(argv[2 + code]) : 0.0; };
  for (int com = 0; com < 6; com++)
    for (int seg = 0; seg < 6; seg++) squares[com][seg] = std::pow(volts(seg) - volts(com), 2);
#endif

  const auto start = std::chrono::steady_clock::now();
  for (size_t index = first; index < events.size(); index++) {
    play(events[index]);
#ifdef SCAN
    if (events[index].osc) sample(top);
#endif
  }
  printf("%.9f\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());

#ifdef SCAN
  for (int com = 0; com < COMS; com++)
    for (int seg = 0; seg < SEGS; seg++) printf("%.9f ", std::sqrt((columnSums[seg] + rowExtras[com][seg]) / steps));
  printf("\n");
#else
  top.final();
#endif
}
