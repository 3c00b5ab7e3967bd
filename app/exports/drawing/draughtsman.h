#pragma once

#include "app/exports/drawing/linework.h"

namespace epure {

/// Chooses a place on the sheet for each item that has several possible places.
class Draughtsman {
public:
    /// Adds an item whose place is fixed.
    void draw(Linework item) { m_items.push_back(std::move(item)); }
    /// Requests that an item be drawn in one of these ways, which are listed best first.
    void place(std::vector<Linework> ways);
    /// Items placed from now on avoid this area if they can.
    void reserve(const QRectF& area) { m_reserved = area; }
    /// Gives each request a way that touches no text, crosses no leader with a leader,
    /// and crosses few other lines.
    void settle();

    /// The texts and frames that lie on this level, left to right.
    [[nodiscard]] std::vector<QRectF> boxesAcross(double y) const;
    /// How many requests `settle` could not give a free place.
    [[nodiscard]] int crowded() const { return m_crowded; }
    [[nodiscard]] std::vector<Linework> takeItems() { return std::move(m_items); }

private:
    std::vector<Linework> m_items;
    std::vector<std::vector<Linework>> m_requests;
    QRectF m_reserved;
    int m_crowded = 0;
};

} // namespace epure
