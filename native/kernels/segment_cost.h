// Running moments, and the cost of the rows between two cuts.
#pragma once

#include "change_layout.h"

namespace mixsift::changes {

struct MomentsJob {
  Rows rows;
  const double* clock;  // null for 0, 1, 2…
  Table<const double> blocks;
  Index blockRows;
  const std::int32_t* cuts;
  Index cutCount;
  double* totals;
  Table<double> table;
};

void runningMoments(const MomentsJob& job);

struct CostModel {
  Index columns, width, size;
  bool trend, even;
  double leastRows, perRow;
  const double* ridges;
  const double* weights;  // null if each segment has its own covariance
  const double* extras;
  Index extraCount;
};

// One place in a table, or a run of places.
struct Cuts {
  Table<const double> table;
  bool advances;
};

void segmentCosts(const CostModel& model, Cuts starts, Cuts ends, Index count, double* costs);

}  // namespace mixsift::changes
