// The paper's SDEM and SDPU over a batch of rows, each learned before the next is scored.
#include "column_scale.h"
#include "density.h"
#include "row_loop.h"
#include "sdle.h"

namespace mixsift {

namespace {

class Sifter : RowLoop<kChunk> {
 public:
  explicit Sifter(const SiftJob& job)
      : RowLoop(job, scratchOffset(job.shape) + std::max(sdemScratchSize(job.shape), sdpuScratchSize(job.shape))),
        young_(youngDensity(dimensions_)),
        mature_(job.shape.prototypes > 0 ? sdpuDensity() : sdemDensity(dimensions_, job.shape.lanes)),
        spareModel_(memory_),
        spareCell_(spareModel_ + modelSize_),
        deferred_(spareCell_ + cellSize_, dimensions_, job.shape.lanes),
        youngContext_{settings_, settings_.young, job.shape, memory_ + scratchOffset(job.shape),
                      steps_,    deferred_,       job.learns},
        matureContext_{settings_, settings_.mature, job.shape, youngContext_.scratch, steps_, deferred_, job.learns} {}

  void run() {
    eachChunk([&](std::size_t first, int count) {
      for (int i = 0; i < count; ++i) {
        prefetchAfter(i, count);
        step(i, routes_[i]);
      }
      steps_.evaluate(dimensions_, settings_.discount);
      takeLogarithms(count);
      double unread[3];
      for (int i = 0; i < count; ++i) {
        job_.results ? writeScores(i, job_.results + first + i, job_.resultStride) : writeScores(i, unread, 1);
      }
    });
    deferred_.flush();
  }

 private:
  // The memory holds a spare model and cell, the deferred update's vectors, and then scratch.
  static std::size_t scratchOffset(Shape shape) {
    return 2 * shape.lanes * shape.stride() + shape.modelSize() + shape.cellSize();
  }

  void schedule(Model model, Cell cell) const {
    CellHeader& header = cell.header();
    const double interval =
        std::floor(std::max({header.rows / 32, std::min(header.rows / 4, 16.), dimensions_ / 2., 1.}));
    header.nextRefresh = header.rows + std::min(interval, settings_.longestInterval);
    header.epoch = model.header().epoch;
  }

  // Scoring without learning works on copies of whatever it would otherwise change.
  Model openModel(Route route) const {
    Model model = modelOf(route);
    if (!job_.learns) {
      std::copy_n(model.data, Model::calibrationOffset(stride_), spareModel_);
      model.data = spareModel_;
    }
    if (route.tag & Route::kNewModel) std::fill_n(model.data, Model::calibrationOffset(stride_), 0.);
    if (model.header().rows == 0) startColumnScales(model, dimensions_);
    return model;
  }

  Cell openCell(Route route, ModelHeader& model) const {
    Cell cell = cellOf(route);
    if (route.tag & Route::kNewCell) {
      if (route.ordinal() < model.cellCount) retireCell(model, cell.header(), route.ordinal(), logKeep_);
      if (!job_.learns) cell.data = spareCell_;
      cell.header() = {};
    }
    return cell;
  }

  static bool isYoung(Cell cell) { return cell.header().rows >= 0 && cell.header().rows < kStartRows; }

  // Starts a new cell, or refreshes one that has seen rows.
  MIXSIFT_RARE Cell prepare(Model model, Cell cell) {
    deferred_.flush();
    if (!job_.learns && cell.data != spareCell_) {
      std::copy_n(cell.data, cellSize_, spareCell_);
      cell.data = spareCell_;
    }
    if (cell.header().rows == 0) {
      young_.start(youngContext_, model, cell, nullptr);
    } else {
      isYoung(cell) ? young_.refresh(youngContext_, model, cell) : mature_.refresh(matureContext_, model, cell);
    }
    schedule(model, cell);
    return cell;
  }

  // Returns whether this was the last row of the cell's youth.
  MIXSIFT_RARE bool keepRow(Model model, Cell cell, const double* row, int index) {
    double* kept = cell.density() + job_.shape.startRowsOffset();
    std::copy_n(row, dimensions_, kept + index * dimensions_);
    if (index + 1 < kStartRows) return false;
    deferred_.flush();
    std::copy_n(kept, kStartRows * dimensions_, spareCell_);
    // Snapshots are not to carry the user's rows for longer than they are needed.
    std::fill_n(kept, kStartRows * dimensions_, 0.);
    mature_.start(matureContext_, model, cell, spareCell_);
    schedule(model, cell);
    return true;
  }

  MIXSIFT_INLINE void stepDensity(Model model, Cell cell, const double* row, bool hasGaps, Outcome& outcome) {
    const double seen = cell.header().rows;
    const bool young = isYoung(cell);
    if (seen == 0 || cell.header().epoch != model.header().epoch) cell = prepare(model, cell);
    const Density& density = young ? young_ : mature_;
    (hasGaps ? density.stepWithGaps : density.step)(young ? youngContext_ : matureContext_, model, cell, row, outcome);
    if (!job_.learns) return;
    cell.header().rows = seen + 1;
    if (young && keepRow(model, cell, row, static_cast<int>(seen))) return;
    if (outcome.stale || seen + 1 >= cell.header().nextRefresh) prepare(model, cell);
  }

  MIXSIFT_INLINE void step(int i, Route route) {
    product_[i] = probability_[i] = overlap_[i] = 1;
    if (route.tag & Route::kEmpty) return;
    const Model model = openModel(route);
    ModelHeader& header = model.header();
    const Cell cell = openCell(route, header);
    double* row = rowAt(i);
    const int gaps = observeColumns(model, dimensions_, row, settings_.discount);

    Outcome& outcome = outcomes_[i] = {};
    if (dimensions_ > 0) stepDensity(model, cell, row, gaps > 0, outcome);
    product_[i] = outcome.product;
    if (settings_.categorical != 0) {
      const CellOutcome category = stepSdle(settings_, logKeep_, header, cell.header(), route.ordinal(), job_.learns);
      probability_[i] = category.probability;
      outcome.hellinger = category.hellinger + category.overlap * outcome.hellinger;
      overlap_[i] = category.overlap;
    }
    header.rows += 1;

    // A constant column has no unit. Both losses measure it in its stand-in spread.
    double constants = header.constantColumns;
    scoreUnit_[i] = header.logUnit + constants * kLogLeastSpread;
    if (gaps > 0) {
      for (int j = 0; j < dimensions_; ++j) constants -= std::isnan(row[j]) && model.scale(kChanges)[j] < 2;
    }
    lossUnit_[i] = constants * kLogLeastSpread;
  }

  void takeLogarithms(int count) {
    for (int i = count; i < roundUp(count, kPacketWidth); ++i) product_[i] = probability_[i] = 1;
    for (int i = 0; i < count; i += kPacketWidth) {
      log(Wide::load(product_ + i)).store(product_ + i);
      (settings_.categorical != 0 ? log(Wide::load(probability_ + i)) : 0.).store(probability_ + i);
    }
  }

  MIXSIFT_INLINE void writeScores(int i, double* result, std::size_t stride) {
    if (routes_[i].tag & Route::kEmpty) {
      result[0] = result[stride] = result[2 * stride] = ranked_[i] = NAN;
      far_[i] = 0;
      return;
    }
    const Outcome& outcome = outcomes_[i];
    far_[i] = outcome.far;
    const double loss = -(outcome.exponent + product_[i] + probability_[i]);
    const double moved = overlap_[i] * steps_.sum(outcome.firstStep, outcome.steps);
    const double hellinger = (outcome.hellinger + moved) * perSquaredDiscount_;
    result[0] = ranked_[i] = loss + outcome.gapLoss - scoreUnit_[i];
    result[stride] = loss - lossUnit_[i];
    result[2 * stride] = hellinger;
    if (settings_.scoresByHellinger != 0) {
      result[0] = hellinger;
      // Its root grows like the log loss, for which the histogram is laid out.
      ranked_[i] = std::sqrt(hellinger);
    }
  }

  const Density young_, mature_;
  double *const spareModel_, *const spareCell_;
  HellingerSteps steps_;
  DeferredOuter deferred_;
  const Context youngContext_, matureContext_;

  // Each is set before it is used. Clearing them all would cost a single record a tenth of its time.
  union {
    Outcome outcomes_[kChunk];
  };
  double product_[kChunk], probability_[kChunk], overlap_[kChunk], scoreUnit_[kChunk], lossUnit_[kChunk];
};

}  // namespace

void siftInOrder(const SiftJob& job) { job.shape.miniBatch ? mini_batch::sift(job) : Sifter(job).run(); }

}  // namespace mixsift
