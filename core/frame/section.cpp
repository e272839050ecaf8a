#include "core/frame/section.h"

namespace soffit::frame {

std::vector<double> Section::sizes() const {
    switch (shape) {
    case Shape::Circle: return {depth};
    case Shape::Pipe: return {depth, web};
    case Shape::Tube: return {depth, width, web};
    case Shape::I:
    case Shape::T:
    case Shape::Channel: return {depth, width, web, topFlange};
    case Shape::Angle: return {topWidth, bottomWidth, web};
    case Shape::Rectangle:
    case Shape::General: break;
    }
    return {depth, width};
}

const char* keyOf(Section::Shape shape) {
    constexpr std::array keys{"rectangle", "circle", "pipe", "tube", "I", "T", "channel", "angle", "general"};
    return keys.at(static_cast<std::size_t>(shape));
}

} // namespace soffit::frame
