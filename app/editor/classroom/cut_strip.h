#pragma once

#include "app/editor/classroom/formula_strip.h"

namespace epure {

class Session;
class ViewOptions;

/// The equations of the cut-off part, for as long as there is a cut.
class CutStrip : public FormulaStrip {
public:
    CutStrip(const Session& session, ViewOptions& options, QWidget* parent = nullptr);

    void setPixelSize(double pixelSize);

private:
    void refresh();

    const Session& m_session;
    ViewOptions& m_options;
    double m_size = 17;
};

/// Cuts the member in the middle of its longest stretch, or removes the cut.
void toggleCut(const Session& session, ViewOptions& options);

} // namespace epure
