#pragma once

#include "core/foundation/base/Vector.h"

#include <QStringList>

#include <random>

namespace corbel::test {

/// Throws the same for a seed on every machine.
class Dice {
public:
    explicit Dice(unsigned seed) : m_random(seed) {}

    double operator()(double low, double high) { return mix(low, high, m_random() / 4294967296.0); }
    QString pick(const QStringList& choices) { return choices[m_random() % choices.size()]; }

private:
    std::mt19937 m_random;
};

} // namespace corbel::test
