// The form of what is selected in the frame: an element's role, releases and signature, or a joint's support.
#pragma once

#include "ui/frame/frame_review.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;

namespace soffit::ui {

class FactTree;

class FrameForm : public QWidget {
    Q_OBJECT

public:
    FrameForm(const Workbench& bench, FrameReview& review);

    /// Those of the selection and its parts that the frame has looked at.
    [[nodiscard]] std::vector<Id> selectedElements() const;

private:
    [[nodiscard]] QWidget* createElementPage();
    [[nodiscard]] QWidget* createJointPage();
    void refresh();
    void showElements(const std::vector<Id>& elements);
    void showEnds(const std::vector<Id>& elements);
    void showBearing(const std::vector<Id>& elements);
    void showSignature(const std::vector<Id>& elements);
    void showJoint(std::size_t joint);
    void setEnds(frame::End end, int row);
    void setBearings(int row);
    void setSupport(const std::optional<frame::Restraint>& restraint);

    Workbench m_bench;
    FrameReview& m_review;
    QLabel* m_title;
    QComboBox* m_role;
    std::array<QComboBox*, 2> m_ends;
    QComboBox* m_bearing;
    FactTree* m_signature;
    QLabel* m_position;
    QComboBox* m_support;
    std::array<QCheckBox*, 6> m_holds{};
    QLabel* m_reason;
    QWidget* m_elementPage = nullptr;
    QWidget* m_jointPage = nullptr;
    Progress m_job;
};

} // namespace soffit::ui
