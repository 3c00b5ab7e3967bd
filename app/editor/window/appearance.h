#pragma once

#include "app/editor/theme/theme.h"
#include "app/figures/locale/language.h"

namespace epure {

/// The user's choice of language and palette, kept between runs.
struct Appearance {
    Language language = Language::System;
    Theme theme = Theme::System;

    [[nodiscard]] static Appearance stored();
    void store() const;
};

} // namespace epure
