// The few pieces of HTML from which the report is made. Users' text stays text in all of them.
#pragma once

#include <QString>

#include <vector>

namespace soffit::ui {

/// Markup. All other text is escaped on its way in.
struct Html {
    QString markup;

    Html(const QString& text) : markup(text.toHtmlEscaped().replace('\n', "<br>")) {}
    static Html raw(QString markup) {
        Html html{QString()};
        html.markup = std::move(markup);
        return html;
    }
};

inline QString tag(const QString& name, const Html& content) {
    return '<' + name + '>' + content.markup + "</" + name.section(' ', 0, 0) + '>';
}

inline QString row(const std::vector<Html>& cells, const char* cellTag = "td") {
    QString html;
    for (const Html& cell : cells)
        html += tag(cellTag, cell);
    return "<tr>" + html + "</tr>";
}

inline QString table(const std::vector<Html>& titles, const QString& rows) {
    return "<table class='ruled' width='100%' cellspacing='0'>" +
           (titles.empty() ? QString() : "<thead>" + row(titles, "th align='left'") + "</thead>") + rows + "</table>";
}

/// A row of a table without titles. An empty value gives none.
inline QString fact(const QString& name, const Html& value) {
    return value.markup.isEmpty() ? QString()
                                  : "<tr>" + tag("th align='left' width='130'", name) + tag("td", value) + "</tr>";
}

} // namespace soffit::ui
