// Shares a batch among threads. Rows that are only scored are independent, and so are the models of different keys.
// Taking one model's or cell's rows together also keeps it in the cache, and its lanes full, so one thread does that
// too.
#include <numeric>
#include <utility>

#include "parallel.h"
#include "sift.h"

namespace mixsift {

namespace {

constexpr std::size_t kWindowRows = 1 << 17, kLeastRegrouped = 512, kCopiedRows = 1024;
// With fewer cells than this, a chunk has enough rows of each.
constexpr std::size_t kManyCells = 48;

// About a quarter of a millisecond's work.
std::size_t rowsATask(Shape shape) { return std::max(32, 800'000 / (shape.dimensions * shape.dimensions * 4 + 200)); }

int taskCount(std::size_t rows, std::size_t each) { return static_cast<int>((rows + each - 1) / each); }

// Rows [first, first + rows) as a job of their own.
class Part {
 public:
  Part(const SiftJob& whole, std::size_t first, std::size_t rows) : job(whole) {
    for (int j = 0; j < whole.shape.dimensions; ++j) columns_[j] = whole.columns[j] + first;
    job.columns = columns_;
    job.rows = rows;
    if (job.routes) job.routes += first;
    if (job.results) job.results += first;
  }
  Part(const Part&) = delete;

  SiftJob job;

 private:
  const double* columns_[kMaxDimensions];
};

// When a key is evicted, its cells pass to others, whose rows must then wait for its own.
bool sharesCells(const SiftJob& job) {
  constexpr std::uint32_t kNobody = ~0u;
  std::vector<std::uint32_t> owners(job.cellCount, kNobody);
  return std::any_of(job.routes, job.routes + job.rows, [&](Route route) {
    if ((route.tag & Route::kEmpty) || route.cell >= owners.size()) return false;
    const std::uint32_t owner = std::exchange(owners[route.cell], route.model);
    return owner != kNobody && owner != route.model;
  });
}

// A window's rows in a stable order by model, cut into tasks that share no model; or by cell, if they are only scored.
struct Regrouping {
  std::vector<std::uint32_t> rows, places, taskEnds;

  explicit Regrouping(const SiftJob& job) : rows(job.rows), places(job.rows) {
    // Blocks share a bucket if they outnumber the rows.
    const std::size_t blocks = job.learns ? job.modelCount : job.cellCount;
    int shift = 0;
    while ((blocks >> shift) > job.rows) ++shift;
    std::vector<std::uint32_t> next((blocks >> shift) + 2);
    for (std::size_t row = 0; row < job.rows; ++row) {
      const std::size_t block = job.learns ? job.routes[row].model : job.routes[row].cell;
      places[row] = static_cast<std::uint32_t>(std::min(block, blocks - 1) >> shift);
      ++next[places[row] + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    const auto least = static_cast<std::uint32_t>(rowsATask(job.shape) / 2);
    taskEnds.push_back(0);
    for (const std::uint32_t end : next) {
      while (!job.learns && end - taskEnds.back() > 4 * least) taskEnds.push_back(taskEnds.back() + 2 * least);
      if (end - taskEnds.back() >= least || (end == job.rows && end > taskEnds.back())) taskEnds.push_back(end);
    }
    for (std::size_t row = 0; row < job.rows; ++row) {
      rows[places[row] = next[places[row]]++] = static_cast<std::uint32_t>(row);
    }
  }
};

// `sorted` takes the results, in the rows' new order.
void siftListed(const SiftJob& whole, const std::uint32_t* rows, std::size_t count, double* sorted) {
  const int dimensions = whole.shape.dimensions;
  thread_local std::vector<double> values;
  values.resize(kCopiedRows * dimensions);
  Route routes[kCopiedRows];
  const double* columns[kMaxDimensions];
  SiftJob job = whole;
  job.routes = routes;
  job.columns = columns;
  job.resultStride = whole.rows;
  for (std::size_t first = 0; first < count; first += kCopiedRows) {
    job.rows = std::min(kCopiedRows, count - first);
    job.results = sorted ? sorted + first : nullptr;
    for (std::size_t i = 0; i < job.rows; ++i) routes[i] = whole.routes[rows[first + i]];
    for (int j = 0; j < dimensions; ++j) {
      double* column = values.data() + j * kCopiedRows;
      for (std::size_t i = 0; i < job.rows; ++i) column[i] = whole.columns[j][rows[first + i]];
      columns[j] = column;
    }
    siftInOrder(job);
  }
}

void siftRegrouped(const SiftJob& job, int threads, ThreadPools& pools) {
  const Regrouping order(job);
  const std::unique_ptr<double[]> memory(job.results ? new double[kResultFields * job.rows] : nullptr);
  double* sorted = memory.get();
  pools.run(threads, static_cast<int>(order.taskEnds.size()) - 1, [&](int, int task) {
    const std::uint32_t first = order.taskEnds[task];
    siftListed(job, order.rows.data() + first, order.taskEnds[task + 1] - first, sorted ? sorted + first : nullptr);
  });
  // Apart from the scoring, since threads that wrote each other's cache lines would stall.
  pools.run(job.rows < 16 * kCopiedRows ? 1 : threads, sorted ? kResultFields : 0, [&](int, int field) {
    double* results = job.results + field * job.resultStride;
    for (std::size_t row = 0; row < job.rows; ++row) results[row] = sorted[field * job.rows + order.places[row]];
  });
}

}  // namespace

void sift(const SiftJob& job, int threads, ThreadPools& pools) {
  const bool isMixed = job.modelCount > 1 || (!job.learns && job.cellCount >= kManyCells);
  const bool regroups = job.routes && isMixed && job.rows >= kLeastRegrouped;
  if (job.learns && regroups) {
    for (std::size_t first = 0; first < job.rows; first += kWindowRows) {
      const Part window(job, first, std::min(kWindowRows, job.rows - first));
      sharesCells(window.job) ? siftInOrder(window.job) : siftRegrouped(window.job, threads, pools);
    }
  } else if (!job.learns && (regroups || threads > 1)) {
    // A window is as short as will fill the runs, to stay in the cache. Long stretches keep threads on their own pages.
    const std::size_t each = regroups ? std::clamp<std::size_t>(8 * job.cellCount, 4 * kCopiedRows, kWindowRows)
                                      : std::max(rowsATask(job.shape), job.rows / (16 * threads));
    const int parts = taskCount(job.rows, each);
    const bool sharesParts = !regroups || parts >= 2 * threads;
    pools.run(sharesParts ? threads : 1, parts, [&](int, int task) {
      const Part part(job, task * each, std::min(each, job.rows - task * each));
      regroups ? siftRegrouped(part.job, sharesParts ? 1 : threads, pools) : siftInOrder(part.job);
    });
  } else {
    siftInOrder(job);
  }
}

}  // namespace mixsift
