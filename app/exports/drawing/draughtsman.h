#pragma once

#include "app/exports/drawing/linework.h"
#include <QLineF>

namespace epure {

/// Finds a place on a sheet for each thing that could stand in several.
class Draughtsman {
public:
    /// Draws it where it is.
    void draw(Linework item);
    /// Asks for one of these ways to draw a thing, the best first.
    void place(std::vector<Linework> ways) { m_requests.push_back(std::move(ways)); }
    /// Gives each request in turn the first way that touches nothing and crosses few lines. Those that find
    /// none go first in the next round.
    void settle();

    /// The texts and frames that lie on this level, left to right.
    [[nodiscard]] std::vector<QRectF> boxesAcross(double y) const;
    [[nodiscard]] int crowded() const { return m_crowded; }
    [[nodiscard]] std::vector<Linework> takeItems() { return std::move(m_items); }

private:
    /// What is on the sheet so far.
    struct Occupied {
        std::vector<QRectF> boxes;
        std::vector<QLineF> segments;

        void add(const Linework& item);
        [[nodiscard]] int touchesOf(const Linework& way) const;
        [[nodiscard]] int crossingsOf(const Linework& way) const;
        /// The best way, and whether it is free.
        [[nodiscard]] std::pair<const Linework*, bool> choose(const std::vector<Linework>& ways) const;
    };

    std::vector<Linework> m_items;
    std::vector<std::vector<Linework>> m_requests;
    Occupied m_occupied;
    int m_crowded = 0;
};

} // namespace epure
