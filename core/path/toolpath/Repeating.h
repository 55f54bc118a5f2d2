#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <limits>
#include <span>
#include <utility>
#include <vector>

namespace corbel {

/// How far a copy of some layers lies from the one before it.
struct Climb {
    std::ptrdiff_t points = 0;
    int layers = 0;
    int paths = 0;
    double z = 0;
    double yaw = 0;
    double time = 0;
};

/// Copies of some elements, the model, that follow it in a sequence.
struct Copies {
    std::size_t modelEnd = 0; ///< Among the stored elements, one past the model's last.
    std::size_t count = 0;    ///< Of the model's elements.
    int times = 0;
    Climb climb;

    std::size_t size() const { return count * static_cast<std::size_t>(times); }
};

/// An element that differs from copy to copy.
template <typename T>
concept Climbs = requires(T value)
{
    value.climb(Climb(), 1);
};

/// A sequence that stores a repeated stretch once. A house has a handful of different layers among
/// hundreds. It reads like a vector of all elements, but hands out by value those that climb.
template <typename T>
class Repeating {
public:
    /// Constant, so that an assignment to an element does not compile.
    using Element = std::conditional_t<Climbs<T>, const T, const T&>;

    class Iterator;

    Repeating() = default;
    Repeating(std::initializer_list<T> all) : m_stored(all) {}
    Repeating(std::vector<T> all) : m_stored(std::move(all)) {}

    /// From what shortened() gives, and the copies in order.
    Repeating(std::vector<T> shortened, const std::vector<Copies>& copies)
        : m_stored(std::move(shortened))
    {
        for (const Copies& some : copies) {
            climbFrom(m_stored, some.modelEnd, some.climb, some.times);
            add(some);
        }
    }

    std::size_t size() const { return m_stored.size() + m_copied; }
    bool empty() const { return m_stored.empty(); }

    [[gnu::always_inline]] Element operator[](std::size_t i) const
    {
        if (i < m_firstCopy) [[likely]]
            return m_stored[i];
        return pastCopies(i);
    }

    Element front() const { return m_stored.front(); }
    Element back() const { return (*this)[size() - 1]; }
    Iterator begin() const { return {this, 0}; }
    Iterator end() const { return {this, std::ssize(*this)}; }

    bool operator==(const Repeating& other) const { return std::ranges::equal(*this, other); }

    void append(const T& value) { m_stored.push_back(value); }

    /// Appends copies of the last `count` elements, which must be stored.
    void repeat(std::size_t count, int times, const Climb& climb)
    {
        add({m_stored.size(), count, times, climb});
    }

    const std::vector<Copies>& copies() const { return m_copies; }

    /// The element that `i` is a copy of, or else `i`.
    std::size_t modelOf(std::size_t i) const
    {
        if (i < m_firstCopy)
            return i;
        const Place place = placeOf(i);
        return i - m_copies[place.copies].count * static_cast<std::size_t>(place.times);
    }

    /// All elements but the copies. A change to a model shows in its copies.
    std::vector<T>& stored() { return m_stored; }
    const std::vector<T>& stored() const { return m_stored; }

    /// The same, as if the copies had never been made.
    std::vector<T> shortened() const
    {
        std::vector<T> rest = m_stored;
        for (const Copies& some : m_copies)
            climbFrom(rest, some.modelEnd, some.climb, -some.times);
        return rest;
    }

    /// All elements, to be changed one by one. It writes out the copies.
    std::vector<T>& edit()
    {
        if (!m_copies.empty())
            *this = std::vector<T>(begin(), end());
        return m_stored;
    }

private:
    struct Place {
        std::size_t stored = 0;
        unsigned copies = 0; ///< The last that start at or before it.
        int times = 0;       ///< Zero if it is no copy.
    };

    static void climbFrom(std::vector<T>& values, std::size_t first, const Climb& climb, int times)
    {
        if constexpr (Climbs<T>) {
            for (T& value : std::span(values).subspan(first))
                value.climb(climb, times);
        }
    }

    void add(const Copies& some)
    {
        if (some.size() == 0)
            return;
        m_starts.push_back(some.modelEnd + m_copied);
        m_copies.push_back(some);
        m_copied += some.size();
        m_firstCopy = m_starts.front();
    }

    /// Inline, so that a caller who wants one member of an element pays for no other.
    [[gnu::always_inline]] Element pastCopies(std::size_t i) const
    {
        const Place place = placeOf(i);
        if constexpr (Climbs<T>) {
            T value = m_stored[place.stored];
            value.climb(m_copies[place.copies].climb, place.times);
            return value;
        } else {
            return m_stored[place.stored];
        }
    }

    [[gnu::pure, gnu::noinline]] Place placeOf(std::size_t i) const
    {
        const auto start = std::ranges::upper_bound(m_starts, i) - 1;
        const auto number = static_cast<unsigned>(start - m_starts.begin());
        const Copies& some = m_copies[number];
        const std::size_t along = i - *start;
        if (along >= some.size())
            return {some.modelEnd + along - some.size(), number, 0};
        return {some.modelEnd - some.count + along % some.count, number,
                static_cast<int>(along / some.count) + 1};
    }

    std::vector<T> m_stored;
    std::vector<Copies> m_copies;
    std::vector<std::size_t> m_starts; ///< Of each of those, in the whole sequence.
    std::size_t m_firstCopy = std::numeric_limits<std::size_t>::max();
    std::size_t m_copied = 0;
};

template <typename T>
class Repeating<T>::Iterator {
public:
    // NOLINTBEGIN(readability-identifier-naming): the standard library asks for these.
    using iterator_category = std::random_access_iterator_tag;
    using value_type = T;
    using difference_type = std::ptrdiff_t;
    using reference = std::remove_const_t<Element>;
    using pointer = void;
    // NOLINTEND(readability-identifier-naming)

    Iterator() = default;
    Iterator(const Repeating* all, std::ptrdiff_t at) : m_all(all), m_at(at) {}

    reference operator*() const { return (*m_all)[static_cast<std::size_t>(m_at)]; }
    reference operator[](std::ptrdiff_t n) const { return *(*this + n); }

    Iterator& operator+=(std::ptrdiff_t n) { return *this = *this + n; }
    Iterator& operator-=(std::ptrdiff_t n) { return *this += -n; }
    Iterator& operator++() { return *this += 1; }
    Iterator& operator--() { return *this -= 1; }
    Iterator operator++(int) { return std::exchange(*this, *this + 1); }
    Iterator operator--(int) { return std::exchange(*this, *this - 1); }

    friend Iterator operator+(Iterator a, std::ptrdiff_t n) { return {a.m_all, a.m_at + n}; }
    friend Iterator operator+(std::ptrdiff_t n, Iterator a) { return a + n; }
    friend Iterator operator-(Iterator a, std::ptrdiff_t n) { return a + -n; }
    friend std::ptrdiff_t operator-(Iterator a, Iterator b) { return a.m_at - b.m_at; }
    friend bool operator==(Iterator a, Iterator b) { return a.m_at == b.m_at; }
    friend auto operator<=>(Iterator a, Iterator b) { return a.m_at <=> b.m_at; }

private:
    const Repeating* m_all = nullptr;
    std::ptrdiff_t m_at = 0;
};

} // namespace corbel
