// Adds photos and documents to a defect, drapes them, opens them, and finds them again when they are missing.
#pragma once

#include "ui/inspect/defect_editor.h"

#include <QTemporaryDir>

namespace soffit::ui {

class DefectTools;

class AttachmentCommands {
    Q_DECLARE_TR_FUNCTIONS(AttachmentCommands)
public:
    AttachmentCommands(const Workbench& bench, DefectEditor& editor, DefectTools& tools)
        : m_bench(bench), m_editor(editor), m_tools(tools) {}

    void askAndAttach(Id defect);
    void attach(Id defect, const std::vector<std::filesystem::path>& files);
    void drape(Id defect, const std::string& address);
    /// In the program that the system has for it.
    void open(const damage::DefectDocument& document);
    /// Asks for the file, and looks beside it for the others that are missing.
    void locate(const std::string& address);

private:
    Workbench m_bench;
    DefectEditor& m_editor;
    DefectTools& m_tools;
    /// Holds rectified photos until they are saved, and what is unpacked to be opened.
    QTemporaryDir m_scratch;
    int m_scratchFolders = 0;
};

} // namespace soffit::ui
