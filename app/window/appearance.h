#pragma once

#include "app/locale/language.h"
#include "app/look/theme.h"

namespace epure {

/// The user's choice of language and palette, kept between runs.
struct Appearance {
    Language language = Language::System;
    Theme theme = Theme::System;

    [[nodiscard]] static Appearance stored();
    void store() const;
};

} // namespace epure
