// The passes over the rows of EM for a mixture of regressions gated by time.
#pragma once

#include "change_layout.h"

namespace mixsift::changes {

struct GatedRows {
  const double* gates;
  Index components;
  Index rows, from, to;
};

double expectMixture(const GatedRows& job, Table<const double> values, Index columns, const double* components,
                     double* moments, std::int32_t* labels);

double gateDerivatives(const GatedRows& job, double* derivatives);

}  // namespace mixsift::changes
