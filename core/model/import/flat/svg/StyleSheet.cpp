#include "core/model/import/flat/svg/StyleSheet.h"

#include "core/model/import/flat/Drawing.h"

#include <QRegularExpression>
#include <QStringList>

#include <span>

namespace corbel::svg {
namespace {

struct Declaration {
    QString property;
    QString value;
    bool important = false;
};

/// One step of a selector, such as `rect.wall[fill]`.
struct Step {
    QChar combinator; ///< How it stands to the step before: a space, >, + or ~.
    QString name = {};
    QStringList tests = {}; ///< Each with its mark: ".wall", "#door", "[fill=red]", ":first-child".
};

struct Rule {
    std::vector<Step> steps;
    int weight = 0;
    std::vector<Declaration> declarations = {};
};

/// An element with where it stands in the tree.
struct Place {
    const Element* element = nullptr;
    const Place* parent = nullptr;
};

std::vector<Declaration> declarationsOf(const QString& block)
{
    static const QRegularExpression form(R"(([-\w]+)\s*:((?:[^;(]++|\([^)]*+\))*+))");
    static const QRegularExpression important(R"((?i)!\s*important)");
    std::vector<Declaration> declarations;
    for (const QRegularExpressionMatch& match : form.globalMatch(block)) {
        const QString name = match.captured(1);
        declarations.push_back({name.startsWith("--") ? name : name.toLower(),
                                match.captured(2).remove(important).trimmed(),
                                match.captured(2).contains(important)});
    }
    return declarations;
}

Rule ruleOf(const QString& selector)
{
    static const QRegularExpression token(
        R"((*UCP)\s*([>+~\s])\s*|([.#](?:[-\w]|\\.)+|\[[^\]]*\]|::?[-\w]+(?:\([^)]*\))?)|([-\w*]+))");
    constexpr std::size_t mostSteps = 8;
    Rule rule{{Step{u' '}}};
    for (const QRegularExpressionMatch& match : token.globalMatch(selector.trimmed())) {
        if (match.hasCaptured(1)) {
            rule.steps.push_back({match.captured(1).front()});
        } else if (match.hasCaptured(2)) {
            rule.steps.back().tests << match.captured(2).remove(u'\\');
            rule.weight += match.captured(2).startsWith(u'#') ? 10000 : 100;
        } else if (match.captured(3) != "*") {
            rule.steps.back().name = match.captured(3);
            ++rule.weight;
        }
    }
    if (rule.steps.size() > mostSteps)
        rule.steps = {{u' ', "?"}};
    return rule;
}

/// The lightest first. Of the rules within an at-rule, only those for any screen count.
std::vector<Rule> rulesOf(const QString& sheet)
{
    static const QRegularExpression forScreens(
        R"((?i)^@(media\s+(only\s+)?(screen|all)\s*(,.*)?|layer\b.*)$)");
    std::vector<Rule> rules;
    for (qsizetype at = 0, open = 0; (open = sheet.indexOf(u'{', at)) >= 0;) {
        QString head = sheet.mid(at, open - at);
        head = head.mid(std::max(head.lastIndexOf(u';'), head.lastIndexOf(u'}')) + 1).trimmed();
        at = open + 1;
        if (head.contains(forScreens))
            continue;
        for (int depth = 1; depth > 0 && at < sheet.size(); ++at)
            depth += sheet[at] == u'{' ? 1 : sheet[at] == u'}' ? -1 : 0;
        if (head.startsWith(u'@'))
            continue;
        const std::vector<Declaration> declarations =
            declarationsOf(sheet.mid(open + 1, at - open - 1).remove(u'}'));
        for (const QString& selector : head.split(u',', Qt::SkipEmptyParts))
            rules.emplace_back(ruleOf(selector)).declarations = declarations;
    }
    std::ranges::stable_sort(rules, {}, &Rule::weight);
    return rules;
}

bool hasAttribute(const Element& element, const QString& test)
{
    static const QRegularExpression form(
        R"(^\[\s*([-\w]+)\s*(?:([~^$*]?)=\s*["']?(.*?)["']?\s*)?\]$)");
    const QRegularExpressionMatch match = form.match(test);
    if (!match.hasMatch() || !element.attributes.contains(match.captured(1)))
        return false;
    const QString value = element[match.captured(1)];
    const QString way = match.captured(2);
    const QString wanted = match.captured(3);
    return !match.hasCaptured(3) || (way == "~"   ? value.split(u' ').contains(wanted)
                                     : way == "^" ? value.startsWith(wanted)
                                     : way == "$" ? value.endsWith(wanted)
                                     : way == "*" ? value.contains(wanted)
                                                  : value == wanted);
}

class Cascade {
public:
    explicit Cascade(const QString& sheet) : m_rules(rulesOf(sheet))
    {
        for (const Rule& rule : m_rules) {
            const Step& last = rule.steps.back();
            const bool keyed =
                last.tests.value(0).startsWith(u'.') || last.tests.value(0).startsWith(u'#');
            m_byKey.emplace(keyed ? last.tests.front() : last.name, &rule);
        }
    }

    /// Selectors test the attributes as the file has them, so an element changes only after all
    /// that can depend on it: its children, and the siblings after it.
    void apply(Element& element, const Place* parent)
    {
        const Place place{&element, parent};
        for (auto child = element.children.rbegin(); child != element.children.rend(); ++child)
            apply(*child, &place);
        std::vector<Declaration> declared;
        for (const Rule* rule : candidatesFor(element)) {
            if (matches(rule->steps, place))
                declared.insert(declared.end(), rule->declarations.begin(),
                                rule->declarations.end());
        }
        std::ranges::move(declarationsOf(element["style"]), std::back_inserter(declared));
        m_budget.spend(declared.size() / 8);
        std::ranges::stable_sort(declared, {}, &Declaration::important);
        for (const Declaration& each : declared) {
            // The size of a page on the web is not that of the drawing.
            if (element.name != "svg" || (each.property != "width" && each.property != "height"))
                element.attributes[each.property] = each.value;
        }
    }

private:
    static QStringList classesOf(const Element& element)
    {
        return element["class"].simplified().split(u' ', Qt::SkipEmptyParts);
    }

    std::vector<const Rule*> candidatesFor(const Element& element) const
    {
        QStringList keys{QString(), element.name, u'#' + element["id"]};
        for (const QString& name : classesOf(element))
            keys << u'.' + name;
        keys.removeDuplicates();
        std::vector<const Rule*> rules;
        for (const QString& key : keys) {
            for (auto [each, end] = m_byKey.equal_range(key); each != end; ++each)
                rules.push_back(each->second);
        }
        std::ranges::sort(rules);
        return rules;
    }

    static bool passes(const QString& test, const Place& place)
    {
        const Element& element = *place.element;
        if (test.startsWith(u'.'))
            return classesOf(element).contains(test.mid(1));
        if (test.startsWith(u'#'))
            return element["id"] == test.mid(1);
        if (test.startsWith(u'['))
            return hasAttribute(element, test);
        if (test.startsWith(":not(") && !test.startsWith(":not(:not"))
            return test[5].isLetter() ? element.name != test.mid(5).chopped(1)
                                      : !passes(test.mid(5).chopped(1), place);
        if (!place.parent)
            return test == ":root";
        const std::vector<Element>& siblings = place.parent->element->children;
        return (test == ":first-child" && &element == &siblings.front()) ||
               (test == ":last-child" && &element == &siblings.back()) ||
               test == QString(":nth-child(%1)").arg(&element - siblings.data() + 1);
    }

    bool matches(std::span<const Step> steps, const Place& place)
    {
        m_budget.spend(1);
        const Step& step = steps.back();
        if ((!step.name.isEmpty() && step.name != place.element->name) ||
            !std::ranges::all_of(step.tests,
                                 [&](const QString& test) { return passes(test, place); }))
            return false;
        const std::span<const Step> before = steps.first(steps.size() - 1);
        if (before.empty() || !place.parent)
            return before.empty();
        const bool onlyNearest = step.combinator == u'>' || step.combinator == u'+';
        if (step.combinator == u'+' || step.combinator == u'~') {
            for (const Element* sibling = place.element;
                 sibling != place.parent->element->children.data();) {
                if (const bool found = matches(before, {--sibling, place.parent});
                    found || onlyNearest)
                    return found;
            }
            return false;
        }
        for (const Place* above = place.parent; above; above = above->parent) {
            if (const bool found = matches(before, *above); found || onlyNearest)
                return found;
        }
        return false;
    }

    std::vector<Rule> m_rules;
    std::multimap<QString, const Rule*> m_byKey; ///< By the class, id or name that they end in.
    DrawingBudget m_budget;
};

bool isInherited(const QString& property)
{
    return property.startsWith("--") || property.startsWith("fill") ||
           property.startsWith("stroke") || property == "color" || property == "visibility";
}

QString withVariables(QString value, const Attributes& style)
{
    static const QRegularExpression variable(
        R"(var\(\s*(--[-\w]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\))");
    constexpr int mostUses = 10;
    for (int use = 0; use < mostUses && value.contains("var("); ++use) {
        const QRegularExpressionMatch match = variable.match(value);
        if (!match.hasMatch())
            break;
        const auto found = style.find(match.captured(1));
        value.replace(match.capturedStart(), match.capturedLength(),
                      found != style.end() ? found->second.left(1000)
                                           : match.captured(2).trimmed());
    }
    return value;
}

} // namespace

void applyStyles(Element& root, QString sheet)
{
    static const QRegularExpression comment(R"((?s)/\*.*?\*/|<!--|-->)");
    Cascade(sheet.remove(comment)).apply(root, nullptr);
}

Attributes computedStyleOf(const Element& element, const Attributes& inherited)
{
    Attributes style = inherited;
    // In the map's order, the variables come first.
    for (const auto& [property, given] : element.attributes) {
        if (!isInherited(property))
            continue;
        const QString value = withVariables(given, style);
        const QString word = value.toLower();
        if (word == "initial")
            style.erase(property);
        else if (!word.isEmpty() && word != "inherit" && word != "unset" &&
                 (word != "currentcolor" || property != "color"))
            style[property] = value;
    }
    return style;
}

} // namespace corbel::svg
