#include "engine/geometry/segment_fit.h"

#include <array>

namespace airportrisk {

SegmentFit::SegmentFit(const std::vector<Point> &points, std::size_t first, std::size_t last, bool isCurved)
    : mOrigin(points[(first + last) / 2]),
      mAxis(distance(points[first], points[last]) > 0 ? unit(points[last] - points[first]) : Point{1, 0}) {
    const auto count = static_cast<double>(last - first + 1);
    const auto termsOf = [this](Point point) {
        const Point own = local(point);
        return std::array{dot(own, own), own.x, own.y};
    };
    std::array<double, 3> mean{};
    for (std::size_t index = first; index <= last; ++index)
        for (std::size_t term = 0; term < 3; ++term)
            mean[term] += termsOf(points[index])[term] / count;
    double qq = 0;
    double qx = 0;
    double xx = 0;
    double qy = 0;
    double xy = 0;
    for (std::size_t index = first; index <= last; ++index) {
        const std::array<double, 3> terms = termsOf(points[index]);
        const double q = terms[0] - mean[0];
        const double x = terms[1] - mean[1];
        qq += q * q;
        qx += q * x;
        xx += x * x;
        qy += q * (terms[2] - mean[2]);
        xy += x * (terms[2] - mean[2]);
    }
    // Below this share of qq xx the determinant is rounding, and the points fix no circle.
    constexpr double leastDeterminant = 1e-9;
    const double determinant = qq * xx - qx * qx;
    if (isCurved && determinant > leastDeterminant * qq * xx)
        mA = (qy * xx - xy * qx) / determinant;
    mB = xx > 0 ? (xy - mA * qx) / xx : 0;
    mC = mean[2] - mA * mean[0] - mB * mean[1];
}

Point SegmentFit::footOf(Point point) const {
    Point own = local(point);
    // Newton's method, which is exact in one step on a line.
    const int steps = mA == 0 ? 1 : 3;
    constexpr double leastSquaredGradient = 1e-12; // the gradient is 0 at the circle's centre
    for (int step = 0; step < steps; ++step) {
        const Point gradient = gradientAt(own);
        const double residual = mA * dot(own, own) + mB * own.x + mC - own.y;
        own = own - residual / std::max(dot(gradient, gradient), leastSquaredGradient) * gradient;
    }
    return mOrigin + own.x * mAxis + own.y * leftOf(mAxis);
}

Point SegmentFit::headingAt(Point point) const {
    const Point own = leftOf(gradientAt(local(point)));
    return unit(own.x * mAxis + own.y * leftOf(mAxis));
}

Segment SegmentFit::between(Point from, Point to) const {
    return mA == 0 ? Segment::straight(from, to) : Segment::through(from, footOf(mOrigin), to);
}

} // namespace airportrisk
