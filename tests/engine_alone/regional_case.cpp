// Runs the case `regional` through the engine alone, and compares it with the independent values. It needs neither Qt
// nor QGIS, so it can be built for a system that has only a compiler. It reads that one case, and checks no input.
// Usage: regional_case FOLDER

#include "engine/model/parameter_file.h"
#include "engine/risk/individual_risk.h"
#include "engine/scenario/risk_weight.h"

#include <nlohmann/json.hpp>

#include <fstream>
#include <iomanip>
#include <iostream>
#include <map>
#include <regex>

namespace airportrisk {
namespace {

using CsvRow = std::map<std::string, std::string>;

std::vector<std::string> cellsOfLine(const std::string &line) {
    std::vector<std::string> cells(1);
    bool isQuoted = false;
    for (const char letter : line) {
        if (letter == '"')
            isQuoted = !isQuoted;
        else if (letter == ',' && !isQuoted)
            cells.emplace_back();
        else if (letter != '\r')
            cells.back() += letter;
    }
    return cells;
}

std::vector<CsvRow> readCsv(const std::string &path) {
    std::ifstream file(path);
    std::string line;
    std::getline(file, line);
    const std::vector<std::string> names = cellsOfLine(line);
    std::vector<CsvRow> rows;
    while (std::getline(file, line)) {
        const std::vector<std::string> cells = cellsOfLine(line);
        CsvRow &row = rows.emplace_back();
        for (std::size_t column = 0; column < names.size(); ++column)
            row[names[column]] = cells.at(column);
    }
    return rows;
}

std::vector<Point> pointsIn(const std::string &wkt) {
    const std::regex pair("([0-9.]+) ([0-9.]+)");
    std::vector<Point> points;
    for (std::sregex_iterator match(wkt.begin(), wkt.end(), pair), end; match != end; ++match)
        points.push_back({std::stod(match->str(1)), std::stod(match->str(2))});
    return points;
}

/// Reads a COMPOUNDCURVE whose arcs have three points each.
Path pathIn(const std::string &wkt) {
    const std::regex piece(R"((CIRCULARSTRING)?\(([^()]+)\))");
    Path path;
    for (std::sregex_iterator match(wkt.begin(), wkt.end(), piece), end; match != end; ++match) {
        const std::vector<Point> points = pointsIn(match->str(2));
        const Path part =
            match->length(1) > 0 ? Path{Segment::through(points[0], points[1], points[2])} : pathThrough(points);
        path.insert(path.end(), part.begin(), part.end());
    }
    return path;
}

Phase phaseIn(const CsvRow &row) {
    return row.at("phase") == "takeoff" ? Phase::Takeoff : Phase::Landing;
}

Scenario readRegional(const std::string &folder) {
    Scenario scenario;
    scenario.parameters = loadParameters(BuiltInSet::Regulation2015);
    scenario.atFiveAirports = true;
    const CsvRow runway = readCsv(folder + "/runways.csv").at(0);
    const std::vector<Point> ends = pointsIn(runway.at("WKT"));
    const Point pad = pointsIn(readCsv(folder + "/helipads.csv").at(0).at("WKT")).at(0);
    scenario.places = {{"06", "06/24", false, ends[0], ends[1], std::stod(runway.at("displace1")), {}},
                       {"24", "06/24", false, ends[1], ends[0], std::stod(runway.at("displace2")), {}},
                       {"H1", "H1", true, pad, pad, 0, {}}};
    const std::map<std::string, int> places{{"06", 0}, {"24", 1}, {"H1", 2}};
    for (const CsvRow &row : readCsv(folder + "/sectors.csv"))
        scenario.places.back().sectors[static_cast<std::size_t>(phaseIn(row))].push_back(
            {std::stod(row.at("from_deg")), std::stod(row.at("to_deg")), std::stod(row.at("share"))});

    std::map<std::string, int> routes;
    const auto keyOf = [](const CsvRow &row) { return row.at("runway") + row.at("phase") + row.at("route"); };
    for (const CsvRow &row : readCsv(folder + "/routes.csv")) {
        const int place = places.at(row.at("runway"));
        const Path path = anchorRoute(pathIn(row.at("WKT")), scenario.anchorOf(place, phaseIn(row))).path;
        routes[keyOf(row)] = static_cast<int>(scenario.routes.size());
        scenario.routes.push_back({row.at("route"), place, phaseIn(row), path});
    }
    for (const CsvRow &row : readCsv(folder + "/traffic.csv"))
        scenario.traffic.push_back({places.at(row.at("runway")), phaseIn(row),
                                    row.at("route").empty() ? -1 : routes.at(keyOf(row)),
                                    scenario.parameters.findCategory(row.at("category")), std::stod(row.at("mtow_kg")),
                                    Period::Day, std::stod(row.at("movements"))});
    return scenario;
}

/// Returns a deviation as a share of what is allowed.
double shareAllowed(double value, double expected, double relative, double absolute = 0) {
    const double share = std::abs(value - expected) / (relative * expected + absolute);
    return std::isfinite(share) ? share : infinity;
}

bool agreesWithExpected(const std::string &folder) {
    const Scenario scenario = readRegional(folder);
    const IndividualRisk result = individualRisk(scenario, {1e-5, 1e-6, 1e-7}, Box{78000, 431000, 102000, 451000});
    const std::vector<CsvRow> cells = readCsv(folder + "/expected/risk.csv");
    double ofCells = cells.empty() ? infinity : 0;
    for (const CsvRow &row : cells) {
        const Window cell = cellOf({std::stod(row.at("x")), std::stod(row.at("y"))}, result.grids.risk.cellSize);
        for (const auto &[grid, column] :
             {std::pair(&result.grids.risk, "risk"), {&result.grids.withMeteo, "risk_meteo"}})
            ofCells = std::max(ofCells,
                               shareAllowed(grid->at(cell.column, cell.row), std::stod(row.at(column)), 1e-3, 1e-13));
    }

    const nlohmann::json summary = nlohmann::json::parse(std::ifstream(folder + "/expected/summary.json"));
    double ofAreas = 0;
    for (const auto &[index, level] : {std::pair(0, "1e-05"), {1, "1e-06"}, {2, "1e-07"}}) {
        const double area = result.contours.at(index).area() / 1e6;
        const std::array<double, 2> range = summary["contour_km2"][level];
        ofAreas = std::max(ofAreas, shareAllowed(area, std::clamp(area, range[0], range[1]), 2e-3));
    }
    TrafficSums sums;
    for (const Traffic &row : scenario.traffic)
        sums.add(scenario, row);
    const double ofWeight = shareAllowed(sums.riskWeight, summary["trg_t"], 1e-9);

    std::cout << std::setprecision(2) << "As a share of the tolerance: " << cells.size() << " cells " << ofCells
              << ", areas " << ofAreas << ", TRG " << ofWeight << '\n';
    return std::max({ofCells, ofAreas, ofWeight}) <= 1;
}

} // namespace
} // namespace airportrisk

int main(int count, char **arguments) {
    try {
        return count == 2 && airportrisk::agreesWithExpected(arguments[1]) ? 0 : 1;
    } catch (const std::exception &failure) {
        std::cerr << failure.what() << '\n';
        return 1;
    }
}
