#pragma once

class QWidget;

namespace epure {

class Session;

/// Edits the document's notation beside a preview. Accepting it is one step of undo.
void editNotation(Session& session, QWidget* window);

} // namespace epure
