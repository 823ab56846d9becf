// Models of windows, their divergences, and the quadratic steps of HDBSCAN.
#pragma once

#include "change_layout.h"

namespace mixsift::changes {

void fitRegressions(Index size, Index columns, Index count, const double* means, double* models);

void rowLosses(Rows rows, const double* model, Index from, Index count, double* losses);

void windowDivergences(const double* means, const double* models, Index width, Index count, Index from, Index to,
                       double* matrix);

void coreDistances(const double* matrix, Index count, Index rank, Index from, Index to, double* cores);

struct Tree {
  double* reach;
  std::int32_t* order;
  double* lengths;
};

void growTree(const double* matrix, const double* cores, Index count, Index from, Index to, Tree tree);

}  // namespace mixsift::changes
