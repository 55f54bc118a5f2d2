#pragma once

#include <QStringList>

#include <functional>

namespace corbel::test {

bool registerBenchmark(const char* name, void (*run)());

/// The least wall time of several runs, s.
double bestTime(int runs, const std::function<void()>& work);

/// Prints a figure beside its target. A miss fails the run.
void expectAtLeast(const QString& what, double figure, double least);
void expectAtMost(const QString& what, double figure, double most);

} // namespace corbel::test

/// Makes a function known to `corbel-bench` by a name. It fails by throwing Error.
#define CORBEL_BENCHMARK(name, function)                                                           \
    [[maybe_unused]] static const bool function##Registered =                                      \
        corbel::test::registerBenchmark(name, function);
