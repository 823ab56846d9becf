// The default model over a batch of rows. Each row passes its columns' counts in turn, and then waits in its cell's
// run, which is scored when it is full or the mixture is about to move.
//
// With categories, a row is scored by its own cell and by one that pools them all. Once either has predicted the cell's
// rows better for long enough, the other sees only a sample of them.
#include "../row_loop.h"
#include "categories.h"
#include "rarities.h"
#include "refresh.h"
#include "runs.h"
#include "start.h"
#include "step.h"

namespace mixsift::mini_batch {

namespace {

constexpr double kSampledShare = 1. / 8;

template <int W, bool Ensemble = false>
constexpr Kernel kKernel{Step<W, Ensemble>::run, Refresh<W, Ensemble>::run};

Kernel matureKernel(int lanes, bool ensemble) {
  switch (lanes) {
    case 2:
      return kKernel<2>;
    case 4:
      return kKernel<4>;
    case 8:
      return ensemble ? kKernel<8, true> : kKernel<8>;
    case 16:
      return kKernel<16>;
    default:
      return kKernel<32>;
  }
}

MIXSIFT_INLINE double fractionOf(double value) { return value - std::floor(value); }

template <bool Learns>
class Sifter : RowLoop<kChunkRows> {
 public:
  explicit Sifter(const SiftJob& job)
      : RowLoop(job, kChunkRows * job.shape.stride() + standInsSize(job.shape) + scratchSize(job.shape)),
        standIns_(memory_ + kChunkRows * stride_),
        mature_(matureKernel(job.shape.lanes, settings_.mature.members > 1)),
        youngContext_{settings_, settings_.young, dimensions_, standIns_ + standInsSize(job.shape), Learns},
        matureContext_{settings_, settings_.mature, dimensions_, youngContext_.scratch, Learns} {
    chunk_.values = rows_;
    chunk_.ties = memory_;
    chunk_.stride = stride_;
  }

  void run() {
    eachChunk([&](std::size_t first, int count) {
      runs_.clear(count);
      for (int i = 0; i < count;) i = stepModel(first, i, count);
      for (WaitingRun& run : runs_) settle(run);
      if (job_.results || settings_.calibrates != 0) writeScores(first, count);
    });
  }

 private:
  using F = ChunkFits;
  // Whose fit a row gets: its cell's, the pool's, or that of the one which does better by more than its arrears.
  enum class Source : std::uint8_t { kOwn, kPool, kEither };

  // A model, and a cell's header.
  static int standInsSize(Shape shape) { return shape.modelSize() + kSizeOf<CellHeader>; }
  static int scratchSize(Shape shape) { return stepScratchSize(shape.dimensions, shape.lanes); }
  static bool isYoung(Cell cell) { return cell.header().rows >= 0 && cell.header().rows < kStartRows; }
  Cell pooledCell(Model model) const { return {model.data + pooledOffset_}; }

  static void setFit(ChunkFits& fits, int i, double value) {
    for (auto& field : fits.of) field[i] = value;
    fits.of[F::kFar][i] = 0;
  }

  // Clears what is new. A row that is only scored gets stand-ins instead.
  MIXSIFT_RARE void open(Route route, Model& model, Cell& cell) {
    const bool isNewModel = (route.tag & Route::kNewModel) || model.header().rows == 0;
    if (isNewModel || (!Learns && route.ordinal() < model.header().cellCount)) {
      const Model given = model;
      if (!Learns) model.data = standIns_;
      if (hasPool_) settle(pooledCell(model));
      isNewModel ? startModel(model) : void(std::copy_n(given.data, modelSize_, standIns_));
    }
    if (route.ordinal() < model.header().cellCount)
      retireCell(model.header(), cell.header(), route.ordinal(), logKeep_);
    if (!Learns) cell.data = standIns_ + modelSize_;
    settle(cell);
    cell.header() = {};
  }

  void startModel(Model model) const {
    std::fill_n(model.data, Model::calibrationOffset(stride_), 0.);
    startColumnScales(model, dimensions_);
    startValues(model);
    if (hasPool_) pooledCell(model).header() = {};
  }

  void settle(Cell cell) {
    if (WaitingRun* run = runs_.find(cell)) settle(*run);
  }

  // Scores the rows that wait, and adds them to the sums.
  MIXSIFT_RARE void settle(WaitingRun& run) {
    if (run.count == 0) return;
    ChunkFits& fits = run.pool == &run ? pooled_ : own_;
    isYoung(run.cell) ? kKernel<kYoungLanes>.step(youngContext_, run, chunk_, fits)
                      : mature_.step(matureContext_, run, chunk_, fits);
    if (run.pooledRows > 0) compareWithPool(run);
    run.count = run.pooledRows = 0;
    run.hasGaps = false;
  }

  void compareWithPool(const WaitingRun& run) {
    const BatchSettings& batch = settings_.batch;
    settle(*run.pool);
    double advantage = run.cell.header().advantage;
    for (int r = 0; r < run.count; ++r) {
      const int i = run.rows[r];
      if (!isCompared_[i]) continue;
      advantage_[i] = advantage;
      const double lead = pooled_.of[F::kRoughLoss][i] - own_.of[F::kRoughLoss][i];
      advantage += std::min(std::max(lead, -batch.advantageStep), batch.advantageStep);
      advantage = std::min(std::max(advantage, -batch.mostAdvantage), 2 * batch.mostAdvantage);
    }
    run.cell.header().advantage = advantage;
  }

  MIXSIFT_INLINE void enter(WaitingRun& run, ChunkFits& fits, int i) {
    if (run.cell.header().rows == 0) return setFit(fits, i, 0);
    run.rows[run.count++] = static_cast<std::uint16_t>(i);
    run.hasGaps |= chunk_.gaps[i] > 0;
    if (run.count == kRunRows) settle(run);
  }

  MIXSIFT_RARE void keepRow(Model model, WaitingRun& run, const double* row) {
    const Cell cell = run.cell;
    const int index = static_cast<int>(cell.header().rows);
    double* kept = cell.density() + job_.shape.startRowsOffset();
    std::copy_n(row, dimensions_, kept + index * dimensions_);
    if (index == 0) startBroad(model, cell, row, dimensions_);
    if (cell.header().rows + 1 < kStartRows) return;
    settle(run);
    std::copy_n(kept, kStartRows * dimensions_, matureContext_.scratch);
    // Snapshots are not to carry the user's rows for longer than they are needed.
    std::fill_n(kept, kStartRows * dimensions_, 0.);
    startFromRows(matureContext_, model, cell, matureContext_.scratch, job_.shape.lanes);
    cell.header().nextRefresh = 0;
  }

  MIXSIFT_RARE void refresh(Model model, WaitingRun& run) {
    settle(run);
    const Cell cell = run.cell;
    isYoung(cell) ? kKernel<kYoungLanes>.refresh(youngContext_, model, cell)
                  : mature_.refresh(matureContext_, model, cell);
    CellHeader& header = cell.header();
    const double early = std::min(header.rows / 4, std::max(8., 1. * dimensions_));
    const double interval = std::floor(std::max({header.rows / 16, early, 1.}));
    header.nextRefresh = header.rows + std::min(interval, settings_.longestInterval);
    header.epoch = model.header().epoch;
  }

  MIXSIFT_INLINE void endRow(Model model, WaitingRun& run, int i) {
    if (!Learns) return;
    CellHeader& header = run.cell.header();
    if (isYoung(run.cell)) keepRow(model, run, rowAt(i));
    if (!(++header.rows < header.nextRefresh) || header.epoch != model.header().epoch) refresh(model, run);
  }

  MIXSIFT_INLINE void enterWithPool(Model model, WaitingRun& run, int i) {
    const BatchSettings& batch = settings_.batch;
    CellHeader& header = run.cell.header();
    // The rows that wait will move the advantage, which matters only if they could take it over a limit.
    const double doubt = run.pooledRows * batch.advantageStep + 1e-6;
    const bool mayRest = header.rows >= batch.restRows;
    if (Learns && (std::abs(header.advantage - batch.mostAdvantage) <= doubt ||
                   (mayRest && std::abs(header.advantage - batch.restAdvantage) <= doubt))) {
      settle(run);
    }
    const bool isFirst = header.rows == 0;
    if (Learns && isFirst) header.advantage = batch.startAdvantage;
    advantage_[i] = isFirst ? batch.startAdvantage : header.advantage;
    const bool leans = advantage_[i] < batch.mostAdvantage, rests = mayRest && advantage_[i] < batch.restAdvantage;
    source_[i] = !leans ? Source::kOwn : isFirst || rests ? Source::kPool : Source::kEither;
    // A resting cell does not count the rows that it misses, so the model's count picks its sample.
    const double turn = rests ? model.header().rows * 0.6180339887498949 : header.rows * kSampledShare;
    const bool isSampled = Learns && (rests || !leans) && fractionOf(turn) < kSampledShare;
    const bool isOwn = !rests || isSampled, isPooled = leans || isSampled;
    if (isPooled) {
      if (!pool_ || pool_->cell.data != pooledCell(model).data) pool_ = &runs_.of(pooledCell(model));
      run.pool = pool_->pool = pool_;
      enter(*pool_, pooled_, i);
    }
    isCompared_[i] = Learns && isOwn && isPooled && !isFirst;
    run.pooledRows += isCompared_[i];
    if (isOwn) enter(run, own_, i);
    if (isOwn) endRow(model, run, i);
    if (isPooled) endRow(model, *pool_, i);
  }

  MIXSIFT_INLINE void stepValues(Model model, int i, bool isDone) {
    chunk_.gaps[i] = 0;
    if (isDone) return;
    const ValueStep<Learns> values(settings_, dimensions_, model, rowAt(i), chunk_.ties + i * stride_);
    surprise_[i] = values.surprise;
    rarity_[i] = values.rarity;
    chunk_.gaps[i] = values.gaps;
  }

  MIXSIFT_INLINE void skipEmpty(int i) {
    setFit(own_, i, NAN);
    source_[i] = Source::kOwn;
    surprise_[i] = 0;
    rarity_[i] = 1;
    categories_.skip(i);
  }

  // Takes the rows from `from` on that go to one model, and returns where they end.
  int stepModel(std::size_t first, int from, int count) {
    if (routes_[from].tag & Route::kEmpty) return skipEmpty(from), from + 1;
    const Model given = modelOf(routes_[from]);
    const bool isNew = (routes_[from].tag & Route::kNewModel) || given.header().rows == 0;
    const int end = isNew ? from + 1 : endOfModel(from, count);
    // Rows up to here have had their values scored together.
    const int scored = Learns || dimensions_ == 0 ? from : end - (end - from) % kPacketWidth;
    double unusual[kChunkRows];
    if (scored > from) {
      scoreValues(settings_, given, job_.columns, dimensions_, first + from, scored - from, surprise_ + from,
                  rarity_ + from, unusual + from);
    }
    if (!job_.shape.categorical && !isNew && dimensions_ > 0) {
      // The model has one cell.
      WaitingRun& run = runs_.of(cellOf(routes_[from]));
      prefetchAfter(end - 1, count);
      for (int i = from; i < end; ++i) {
        stepValues(given, i, i < scored && unusual[i] == 0);
        enter(run, own_, i);
        endRow(given, run, i);
      }
      if (Learns) given.header().rows += end - from;
      return end;
    }
    pool_ = nullptr;
    for (int i = from; i < end; ++i) {
      prefetchAfter(i, count);
      const Route route = routes_[i];
      Model model = given;
      Cell cell = cellOf(route);
      if (isNew || (route.tag & Route::kNewCell)) open(route, model, cell);
      stepValues(model, i, i < scored && unusual[i] == 0);
      if (dimensions_ == 0) {
        setFit(own_, i, 0);
      } else {
        WaitingRun& run = runs_.of(cell);
        if (hasPool_) {
          enterWithPool(model, run, i);
        } else {
          enter(run, own_, i);
          endRow(model, run, i);
        }
      }
      if (job_.shape.categorical) categories_.step<Learns>(model.header(), cell.header(), route.ordinal(), i);
      if (Learns) model.header().rows += 1;
    }
    return end;
  }

  // The one that has done worse so far must make up its arrears to be believed.
  MIXSIFT_INLINE void borrow(int i) {
    if (source_[i] == Source::kOwn) return;
    const double advantage = advantage_[i];
    const bool borrows = source_[i] == Source::kPool || pooled_.of[F::kScore][i] + advantage < own_.of[F::kScore][i];
    for (int field = 0; borrows && field <= F::kFar; ++field) own_.of[field][i] = pooled_.of[field][i];
    const double arrears = std::max(borrows ? advantage : -advantage, 0.);
    own_.of[F::kScore][i] += arrears;
    own_.of[F::kLoss][i] += arrears;
  }

  void writeScores(std::size_t first, int count) {
    const BatchSettings& batch = settings_.batch;
    for (int i = 0; hasPool_ && i < count; ++i) borrow(i);
    for (int i = count; i % kPacketWidth != 0; ++i) skipEmpty(i);
    for (int i = 0; i < count; i += kPacketWidth) {
      const auto at = [i](const double* values) { return Wide::load(values + i); };
      Wide score = at(own_.of[F::kScore]) + (at(surprise_) - logOfPositive(at(rarity_)) * batch.rarityWeight);
      Wide loss = at(own_.of[F::kLoss]), hellinger = at(own_.of[F::kMovement]);
      // A finite step moves the model less than the limit says.
      const Wide damping = mulAdd(sqrt(hellinger + hellinger), settings_.discount, 1.);
      hellinger = hellinger / (damping * damping);
      if (job_.shape.categorical) {
        // Past a cap, only rarity well beyond an even share counts, or a column with many values would drown the
        // numbers.
        const Categories::Outcome category = categories_.outcomeAt(i);
        const Wide cellLoss = -logOfPositive(category.probability);
        const Wide overEven = min(category.probability * category.cells * (1 / batch.rareCell), 1.);
        score = score + min(cellLoss, batch.mostCellLoss);
        if (any(overEven < 1.)) score = score - logOfPositive(overEven) * batch.cellWeight;
        loss = loss + cellLoss;
        hellinger = mulAdd(category.hellinger, perSquaredDiscount_, category.overlap * hellinger);
      }
      score.store(ranked_ + i);
      at(own_.of[F::kFar]).store(far_ + i);
      if (!job_.results) continue;
      double* results = job_.results + first + i;
      const Wide* fields[] = {&score, &loss, &hellinger};
      for (int field = 0; field < 3; ++field, results += job_.resultStride)
        storeSome(*fields[field], results, count - i);
    }
  }

  static MIXSIFT_INLINE void storeSome(const Wide& packet, double* to, int count) {
    if (count >= kPacketWidth) return packet.store(to);
    double values[kPacketWidth];
    packet.store(values);
    MIXSIFT_UNROLL
    for (int i = 0; i < kPacketWidth; ++i) {
      if (i < count) to[i] = values[i];
    }
  }

  const bool hasPool_ = job_.shape.hasPool();
  const int pooledOffset_ = job_.shape.pooledOffset();
  double* const standIns_;
  const Kernel mature_;
  const Context youngContext_, matureContext_;
  WaitingRun* pool_;
  // Each is set before it is used. Clearing them would cost a single record most of its time.
  Rows chunk_;
  WaitingRuns runs_;
  ChunkFits own_, pooled_;
  double surprise_[kPadded], rarity_[kPadded], advantage_[kPadded];
  Categories categories_{settings_, logKeep_, job_.shape.categorical ? job_.rows : 1};
  Source source_[kPadded];
  bool isCompared_[kChunkRows];
};

}  // namespace

void sift(const SiftJob& job) { job.learns ? Sifter<true>(job).run() : Sifter<false>(job).run(); }

}  // namespace mixsift::mini_batch
