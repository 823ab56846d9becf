// The numbers that steer the outlier kernels. src/kernels/outlier-settings.ts explains each, and writes them into one
// Float64Array in this order.
#pragma once

namespace mixsift {

constexpr int kMaxDimensions = 256;
constexpr int kMaxLanes = 32;
constexpr int kMaxPrototypes = 256;

struct MixtureSettings {
  double lanes, members, warmRate, meanDiscount, prior, floor, shrinkage, spikeLimit, gated;
  double components[kMaxLanes];
  double active[kMaxLanes];
  double leads[kMaxLanes];
  double smoothing[kMaxLanes];
  double caution[kMaxLanes];
};

struct GateSettings {
  double farLimit, strayLimit, leak, lightWeight, lightPenalty, heavyWeight, diffusePenalty, toleratedShare,
      leastAllowance, slew, burstRate;
};

struct PrototypeSettings {
  double count, bandwidth, safeguarded, damping, farRatio, strayRatio, tailRatio, idleUsage;
};

struct CalibrationSettings {
  double warmUp, scale, startLocation, memory, locationRate, alarmLevel, leastAllowance, slew, trustedShare, priorDecay,
      slowestDecay, steepestRise, priorWeight, tiedShare;
};

struct BatchSettings {
  double seedValues, knee, kneeScale, rarityWeight, commonWeight, mostCellLoss, cellWeight, rareCell, farValue,
      leastFarCount, commonShare, farSpacing, startAdvantage, advantageStep, mostAdvantage, restAdvantage, restRows;
};

struct OutlierSettings {
  double dimensions, categorical, miniBatch, discount, cellDiscount, cellPrior, smoothing, seed, uniformStart,
      scoresByHellinger, longestInterval, calibrates;
  MixtureSettings young, mature;
  GateSettings gate;
  PrototypeSettings prototypes;
  CalibrationSettings calibration;
  BatchSettings batch;
  double gapShift[kMaxDimensions + 1];
  double trimCorrection[kMaxDimensions + 1];
};

}  // namespace mixsift
