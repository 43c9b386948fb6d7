#pragma once

#include "algorithms/framework/parameter_names.h"

// What the study and its update both know of the folder.
namespace airportrisk {

namespace param {
inline constexpr ParameterName background{"BACKGROUND"};
inline constexpr ParameterName layoutTemplate{"TEMPLATE"};
inline constexpr ParameterName ownZone{"OWN_ZONE"};
inline constexpr ParameterName referenceCuts{"REFERENCE_CUTS"};
inline constexpr ParameterName settings{"SETTINGS"};
inline constexpr ParameterName map{"MAP"};
inline constexpr ParameterName project{"PROJECT"};
inline constexpr ParameterName reportPdf{"REPORT_PDF"};
inline constexpr ParameterName referenceContours{"REFERENCE_CONTOURS"};
inline constexpr ParameterName breaches{"BREACHES"};
inline constexpr ParameterName roomForGrowth{"ROOM_FOR_GROWTH"};
inline constexpr ParameterName estimate{"ESTIMATE"};
} // namespace param

inline constexpr const char *resultsFile = "results.gpkg";
inline constexpr const char *projectFileName = "study.qgz";
inline constexpr const char *backgroundFile = "background.tif";
inline constexpr const char *parametersFile = "parameters.json";
inline constexpr const char *zonesLayer = "zones";

} // namespace airportrisk
