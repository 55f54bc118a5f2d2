#include "tests/model/Importing.h"

#include <QStringEncoder>

namespace corbel::test {
namespace {

using std::numbers::pi;

/// From groups written as "CODE VALUE CODE VALUE".
QByteArray dxf(const QByteArray& entities, const QByteArray& before = "9 $INSUNITS 70 4")
{
    return ("0 SECTION 2 HEADER " + before + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities +
            " 0 ENDSEC 0 EOF")
               .simplified()
               .replace(' ', '\n') +
           '\n';
}

QByteArray withBlocks(const QByteArray& blocks)
{
    return "9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks;
}

QByteArray line(double x1, double y1, double x2, double y2)
{
    return QString(" 0 LINE 10 %1 20 %2 11 %3 21 %4 ").arg(x1).arg(y1).arg(x2).arg(y2).toLatin1();
}

QByteArray box(double x1, double y1, double x2, double y2, const QString& more = {})
{
    return QString(" 0 LWPOLYLINE %5 70 1 10 %1 20 %2 10 %3 20 %2 10 %3 20 %4 10 %1 20 %4 ")
        .arg(x1)
        .arg(y1)
        .arg(x2)
        .arg(y2)
        .arg(more)
        .toLatin1();
}

QByteArray svg(const QByteArray& body,
               const QByteArray& root = "width='400mm' height='300mm' viewBox='0 0 400 300'")
{
    return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' " +
           root + ">\n" + body + "</svg>\n";
}

Model importDrawing(const QByteArray& bytes)
{
    return importBytes(bytes.contains("<svg") ? "pattern.svg" : "pattern.dxf", bytes);
}

void addColumns()
{
    QTest::addColumn<QByteArray>("file");
    QTest::addColumn<QSizeF>("size");
    QTest::addColumn<double>("area");
    QTest::addColumn<QString>("warnings");
}

void row(const char* name, const QByteArray& file, QSizeF size, double area,
         const QString& warnings = {})
{
    QTest::newRow(name) << file << size << area << warnings;
}

void addDxfCurves()
{
    row("circles", dxf("0 CIRCLE 40 100 0 CIRCLE 40 80 0 CIRCLE 40 20"), {200, 200},
        pi * (10000 - 6400 + 400));
    row("bulges", dxf("0 LWPOLYLINE 70 1 10 0 20 0 10 100 20 0 42 1 10 100 20 40 10 0 20 40 42 -1"),
        {120, 40}, 4000);
    row("old polyline",
        dxf("0 POLYLINE 66 1 70 1 0 VERTEX 10 0 20 0 42 0.41421356 0 VERTEX 10 100 20 100 "
            "0 VERTEX 10 0 20 100 0 SEQEND"),
        {100, 100}, pi * 2500);
    row("arc through zero", dxf("0 ARC 40 50 50 270 51 90" + line(0, 50, 0, -50)), {50, 100},
        pi * 1250);
    row("mirrored arc",
        dxf("0 ARC 10 -10 40 50 230 -1 50 90 51 270" + line(10, 50, -20, 0) +
            line(-20, 0, 10, -50)),
        {80, 100}, pi * 1250 + 1500);
    row("ellipse", dxf("0 ELLIPSE 11 0 21 100 40 0.5 41 0 42 6.283185307"), {100, 200}, pi * 5000);
    row("half ellipse", dxf("0 ELLIPSE 11 100 40 0.5 41 0 42 3.14159265" + line(-100, 0, 100, 0)),
        {200, 50}, pi * 2500);
    row("parabola",
        dxf("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 50 20 120 10 100 20 0" +
            line(0, 0, 100, 0)),
        {100, 60}, 4000);
    row("rational spline",
        dxf("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.70710678 41 1 10 100 20 0 "
            "10 100 20 100 10 0 20 100" +
            line(0, 0, 100, 0) + line(0, 0, 0, 100)),
        {100, 100}, pi * 2500);
    QByteArray fit = "0 SPLINE 70 1 71 3";
    for (int angle = 0; angle < 360; angle += 15) {
        const Vec2 at = directionOf(angle) * 100;
        fit += QString(" 11 %1 21 %2").arg(at.x).arg(at.y).toLatin1();
    }
    row("fit points", dxf(fit), {200, 200}, pi * 10000);
    row("broad polyline", dxf(box(0, 0, 100, 100, "43 18")), {118, 118}, 400 * 18);
    row("tapered polyline", dxf("0 LWPOLYLINE 10 0 20 0 40 10 41 24 10 200 20 0"), {200, 24}, 3400);
    row("hatch",
        dxf("0 HATCH 10 0 20 0 2 SOLID 91 2 92 3 72 0 73 1 93 4 10 0 20 0 10 100 20 0 10 100 20 "
            "100 10 0 20 100 97 0 92 0 93 2 72 1 10 50 20 30 11 50 21 70 72 2 10 50 20 50 40 20 "
            "50 270 51 90 73 0 97 0 75 0 98 1 10 7 20 500" +
            box(0, 0, 100, 100)),
        {100, 100}, 10000 - pi * 200);
}

void addDxfDrawings()
{
    const QByteArray plate = box(0, 0, 100, 50);
    const QByteArray loose = line(100, 50, 0, 50) + line(0, 0, 100, 0) + line(0, 0.03, 0, 50) +
                             line(100, 0, 100.02, 49.98);
    row("loose lines", dxf(loose), {100, 50}, 5000);
    row("lines drawn twice", dxf(loose + line(100, 0, 0, 0) + plate + plate), {100, 50}, 5000);
    row("a stray line", dxf(line(0, 0, -30, -30) + loose), {100, 50}, 5000, "outline_open");
    row("crossing outlines", dxf(box(0, 40, 100, 60) + box(40, 0, 60, 100)), {100, 100}, 3600);
    row("inches", dxf(box(0, 0, 10, 5), "9 $INSUNITS 70 1"), {254, 127}, 254 * 127);
    row("metres, unsaid", dxf(box(0, 0, 0.6, 0.3), ""), {600, 300}, 180000, "units_guessed");
    row("on a site grid", dxf(box(512000, 612000, 512002, 612001), "9 $INSUNITS 70 6"),
        {2000, 1000}, 2e6);
    row("text", dxf(plate + "0 TEXT 1 A 0 DIMENSION 0 POINT"), {100, 50}, 5000,
        "geometry_left_out");
    row("hidden layers and paper space",
        dxf(plate + box(0, 0, 500, 500, "8 off") + box(0, 0, 600, 600, "8 Ice") +
                box(0, 0, 700, 700, "67 1"),
            "0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 OFF 62 -7 0 LAYER 2 Ice 70 1"),
        {100, 50}, 5000);
    const QByteArray blocks =
        withBlocks("0 BLOCK 2 Tile 10 10 20 10" + box(10, 10, 30, 20) +
                   "0 ENDBLK 0 BLOCK 2 Row 0 INSERT 2 TILE 70 3 44 30 0 ENDBLK");
    row("blocks in blocks", dxf("0 INSERT 2 Row 41 -2 42 3 50 90", blocks), {30, 160}, 3600);
    row("blocks as holes", dxf(plate + "0 INSERT 2 Row 10 5 20 5 71 2 45 20", blocks), {100, 50},
        5000 - 6 * 200);
}

void addSvgShapes()
{
    row("rectangle", svg("<rect x='5' width='100' height='50'/>"), {100, 50}, 5000);
    row("rounded rectangle", svg("<rect width='350' height='250' rx='33'/>"), {350, 250},
        87500 - (4 - pi) * 33 * 33);
    row("circle and ellipse", svg("<circle r='50'/><ellipse cx='150' rx='50' ry='20'/>"),
        {250, 100}, pi * 3500);
    row("polygon", svg("<polygon points='0,0 100,0 0,50'/>"), {100, 50}, 2500);
    row("packed arcs", svg("<path d='M0 0a50 50 0 01100 0z'/>"), {100, 50}, pi * 1250);
    row("quadratic", svg("<path d='M0 0Q50 120 1e2 0Z'/>"), {100, 60}, 4000);
    const QByteArray squares = "d='M0 0H100V100H0zM20 20H80V80H20z'/>";
    row("non-zero", svg("<path " + squares), {100, 100}, 10000);
    row("even-odd", svg("<path style='fill-rule:evenodd' " + squares), {100, 100}, 6400);
    row("thin outlines", svg("<path fill='none' stroke='red' stroke-width='.1' " + squares),
        {100, 100}, 6400);
    row("white with thin outlines", svg("<path fill='#fff' stroke='#000' " + squares), {100, 100},
        6400);
    row("centre line",
        svg("<path d='M0 0H100V100H0z' fill='none' stroke='#000' stroke-width='18'/>"), {118, 118},
        7200);
    row("round caps",
        svg("<line x2='100' stroke='#000' stroke-width='20' stroke-linecap='round'/>"), {120, 20},
        2000 + pi * 100);
    row("stroked circle",
        svg("<style>.a{fill:none;stroke:#123;stroke-width:7.5pt}</style><circle class='a' "
            "r='90'/>"),
        {190, 190}, 2 * pi * 90 * 10);
}

void addSvgStyles()
{
    const QByteArray plate = "<rect width='100' height='50'/>";
    const auto hole = [](const QByteArray& attributes) {
        return "<rect x='10' y='10' width='20' height='20' " + attributes + "/>";
    };
    for (const QByteArray white :
         {"rgba(255,255,255,1)", "RGB(100% 100% 100% / 90%)", "#FFFF", "#ffffffe0", "White",
          "hsl(120deg 50% 100%)", "hwb(0 100% 0%)", "lab(100 0 0)", "oklch(100% 0 none)",
          "color(display-p3 1 1 1)", "#fff device-cmyk(0,0,0,0)", "currentColor", "var(--paper)",
          "var(--none, #fff)"}) {
        row(white,
            svg("<g style='--paper:#fff' color='white'>" + plate + hole("fill='" + white + "'") +
                "</g>"),
            {100, 50}, 4600);
    }
    for (const QByteArray clear :
         {"rgba(0,0,0,0)", "#0000", "#ff000003", "transparent", "hsla(0,0%,0%,.02)"})
        row(clear, svg("<circle r='300' fill='" + clear + "'/>" + plate), {100, 50}, 5000);
    for (const QByteArray dark : {"rgba(255,255,255,.1)", "yellow", "hsl(0 100% 90%)", "#000000ff"})
        row(dark, svg(plate + hole("fill='" + dark + "'")), {100, 50}, 5000);
    row("unknown colour", svg("<rect width='100' height='50' fill='ink'/>"), {100, 50}, 5000,
        "geometry_left_out");

    row("white swatch",
        svg("<defs><linearGradient id='w'><stop style='stop-color:#fff'/></linearGradient>"
            "<linearGradient id='u' href='#w'/></defs>" +
            plate + hole("fill='url(#u)'")),
        {100, 50}, 4600);
    row("clipped to the page",
        svg("<g clip-path='url(#c)'>" + plate +
            "</g><defs><clipPath id='c'><rect width='100%' height='100%'/></clipPath></defs>"),
        {100, 50}, 5000);

    // Each sheet makes the hole white against what else is said.
    for (const auto& [sheet, attributes] : std::vector<std::pair<QByteArray, QByteArray>>{
             {".w{fill:#fff}", "class='a w' fill='black'"},
             {"#h{fill:#fff} rect.a{fill:red}", "id='h' class='a'"},
             {".w{fill:#fff !important}", "class='w' style='fill:#000'"},
             {".a{fill:#000}", "class='a' style='fill:#fff'"},
             {"svg > g rect + rect{fill:#fff} g > g rect{fill:none}", ""},
             {"/* .a{} */ @media print{.a{fill:red}} @media screen{p,[x='10']{fill:#fff}}",
              "class='a'"},
             {":root{--c:#fff} rect:last-child{fill:var(--c)}", ""}}) {
        row(sheet, svg("<g>" + plate + hole(attributes) + "</g><style>" + sheet + "</style>"),
            {100, 50}, 4600);
    }
    row("hidden by a sheet",
        svg("<style>.a{visibility:hidden}.b{opacity:0}</style><g class='a'><circle r='300'/>"
            "<rect visibility='visible' width='100' height='50'/></g><g class='b'><circle "
            "r='200'/></g>"),
        {100, 50}, 5000);
    row("switch",
        svg("<switch><title>a</title><foreignObject requiredExtensions='x'/><circle r='200' "
            "systemLanguage='fr'/>" +
            plate + "<circle r='300'/></switch>"),
        {100, 50}, 5000);

    // A second plate is turned so that the two make a cross, a T or an L.
    const auto turned = [&](const QByteArray& how) {
        return svg(plate + "<rect width='100' height='50' " + how + "/>",
                   "width='100mm' height='100mm' viewBox='0 0 100 100'");
    };
    row("origin", turned("transform='rotate(90)' transform-origin='50 25'"), {100, 100}, 7500);
    row("origin of the page", turned("style='transform:rotate(.25turn);transform-origin:center'"),
        {100, 100}, 7500);
    row("origin of the shape",
        turned(
            "style='transform:rotate(90deg);transform-origin:bottom right;transform-box:fill-box'"),
        {150, 100}, 10000);
    row("Illustrator's points",
        "<!-- Generator: Adobe Illustrator 26.0.0, SVG Export Plug-In -->" +
            svg("<rect width='720' height='360'/>", "viewBox='0 0 1000 500'"),
        {254, 127}, 254 * 127, "units_guessed");
}

void addSvgDrawings()
{
    const QByteArray plate = "<rect width='100' height='50'/>";
    row("transforms",
        svg("<g transform='rotate(90)'><g transform='scale(2 3)'>" + plate + "</g></g>"),
        {150, 200}, 30000);
    row("inches", svg(plate, "width='10in' height='5in' viewBox='20 20 200 100'"), {127, 63.5},
        127 * 63.5);
    row("stretched",
        svg(plate, "width='20cm' height='30cm' viewBox='0 0 100 100' preserveAspectRatio='none'"),
        {200, 150}, 30000);
    row("pixels", svg("<rect width='960' height='480'/>", "viewBox='0 0 1000 500'"), {254, 127},
        254 * 127, "units_guessed");
    row("lengths in mm", svg("<rect width='80mm' height='4cm'/>", "width='1m' height='297mm'"),
        {80, 40}, 3200);
    row("white erases",
        svg("<rect width='100%' height='100%' fill='white'/>" + plate +
            "<circle cx='50' cy='25' r='10' fill='#FFF'/>"),
        {100, 50}, 5000 - pi * 100);
    row("hidden",
        svg(plate + "<g style='display:none'><circle r='300'/></g><defs><circle r='200'/></defs>"
                    "<circle r='400' opacity='0'/>"),
        {100, 50}, 5000);
    row("gradient", svg("<rect width='100' height='50' style='fill:url(#g);font-size:9px'/>"),
        {100, 50}, 5000);
    row("uses and symbols",
        svg("<use xlink:href='#s' x='200' width='50' height='50'/><use href='#r'/><defs>"
            "<rect id='r' width='100' height='50'/></defs><symbol id='s' viewBox='0 0 1 1'>"
            "<rect width='1' height='1'/></symbol>"),
        {250, 50}, 7500);
    row("lettering", svg(plate + "<text>A</text>"), {100, 50}, 5000, "geometry_left_out");
    row("entities", "<!DOCTYPE svg [<!ENTITY w '100'>]>" + svg("<rect width='&w;' height='50'/>"),
        {100, 50}, 5000);
}

class FlatPatternTest : public QObject {
    Q_OBJECT

private slots:
    void hasTheSizeAndAreaDrawn_data()
    {
        addColumns();
        addDxfCurves();
        addDxfDrawings();
    }

    void hasTheSizeAndAreaDrawn()
    {
        QFETCH(QByteArray, file);
        QFETCH(QSizeF, size);
        QFETCH(double, area);
        QFETCH(QString, warnings);
        const Part part = placed(importDrawing(file));
        VERIFY_SOLID(part, (Vec3{size.width(), size.height(), 24}), area * 24, 1.5e-3);
        QCOMPARE(codesOf(part.warnings).join(' '), warnings);
    }

    void svgHasTheSizeAndAreaDrawn_data()
    {
        addColumns();
        addSvgShapes();
        addSvgStyles();
        addSvgDrawings();
    }

    void svgHasTheSizeAndAreaDrawn() { hasTheSizeAndAreaDrawn(); }

    void isNotMirrored()
    {
        // A right angle at the top left, as seen on the screen.
        for (const QByteArray& file :
             {svg("<polygon points='0,0 100,0 0,50'/>"),
              dxf("0 LWPOLYLINE 70 1 10 0 20 50 10 100 20 50 10 0 20 0")}) {
            const Part part = placed(importDrawing(file));
            QVERIFY(std::ranges::count(part.solids.vertices, Vec3{-50, 25, 0}));
            QVERIFY(std::ranges::count(part.solids.vertices, Vec3{50, 25, 0}));
        }
    }

    void thicknessAndUnitsAreSettings()
    {
        const Model model = importDrawing(svg("<rect width='10' height='5'/>", ""));
        ModelSettings settings;
        settings.units = Units::Centimetres;
        settings.scale = 2;
        settings.thickness = 45;
        const Part part = placed(model, settings);
        VERIFY_SOLID(part, (Vec3{200, 100, 45}), 900000, 1e-6);
        QCOMPARE(codesOf(part.warnings), {});
    }

    void everySpellingGivesTheSamePattern()
    {
        const QByteArray plain = dxf(box(0, 0, 100.5, 50));
        const QByteArray drawn = "<?xml version='1.0' encoding='UTF-8'?>\n" +
                                 svg("<rect id='T\xFCr' width='100.5' height='50'/>");
        const auto wide = [](const QByteArray& text) -> QByteArray {
            return QStringEncoder(QStringEncoder::Utf16LE,
                                  QStringEncoder::Flag::WriteBom)(QString::fromLatin1(text));
        };
        for (const auto& [name, bytes] : std::vector<std::pair<QString, QByteArray>>{
                 {"a.DXF", QByteArray(plain).replace("\n", " \r\n  ")},
                 {"b.dxf", QByteArray(plain).replace('\n', '\r').replace('.', ',').toLower()},
                 {"c.dxf", "\xEF\xBB\xBF"
                           "999\nA comment\n" +
                               plain + "\x1A"},
                 {"d.dxf", wide(plain)},
                 {"e.SVG", "\n" + drawn},
                 {"f.svg", wide(drawn)}})
            VERIFY_SOLID(placed(importBytes(name, bytes)), (Vec3{100.5, 50, 24}), 120600, 1e-6);
    }

    void opensNothingElse()
    {
        const QString styles = scratchPath("hide.css");
        const QString shape = scratchPath("shape.svg");
        writeFile(styles, "rect{display:none}");
        writeFile(shape, "<circle id='c' r='300'/>");
        const QByteArray file =
            QString("<?xml-stylesheet type='text/css' href='%1'?>"
                    "<!DOCTYPE svg [<!ENTITY more SYSTEM '%2'>]>" +
                    svg("<style>@import url(%1);</style><rect width='100' height='50'/>&more;"
                        "<image href='%2' width='300' height='300'/><use href='%2#c'/>"))
                .arg(styles, shape)
                .toUtf8();
        const Part part = placed(importDrawing(file));
        VERIFY_SOLID(part, (Vec3{100, 50, 24}), 120000, 1e-6);
        QCOMPARE(codesOf(part.warnings), {"geometry_left_out"});
    }

    void refusals_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        const auto add = [](const QByteArray& file, const char* cause) {
            QTest::newRow(cause) << file << cause;
        };
        add(dxf(line(0, 0, 100, 0) + line(100, 0, 70, 50)), "a line ends loose at X");
        add(dxf(box(0, 0, 9, 9)).chopped(30), "truncated: it ends within a section");
        add(dxf("0 CIRCLE 40 nan"), "line 18: \"nan\" stands where a number should");
        add(dxf("0 TEXT 1 A"), "Not read: TEXT");
        add(dxf("0 SPLINE 71 3 40 0 10 0 20 0"), "knots and points do not agree");
        add(dxf("0 INSERT 2 A"), "\"A\" is not defined");
        add(dxf("0 INSERT 2 A", withBlocks("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK")),
            "contains itself");
        add(dxf("0 INSERT 2 A 70 30000 71 30000", withBlocks("0 BLOCK 2 A 0 CIRCLE 40 1 0 ENDBLK")),
            "more than the limit");
        add(dxf("0 CIRCLE 40 50 210 0 220 1 230 0"), "no area in the XY plane");
        add(QByteArray("AutoCAD Binary DXF\r\n\x1A"), "binary DXF");
        add(QByteArray("AC1027"), "DWG");
        add(svg("<rect width='9' height='9'/>").chopped(8), "the file is truncated.");
        add(svg("<g></rect>"), "line 2: this is not well-formed XML");
        add(svg("<path d='M0 0L9 9LNaN 3z'/>"), "\"NaN\" stands among");
        add(svg("<rect width='3em' height='9'/>"), "width=\"3em\" is not a length");
        add(svg("<g id='a'><use href='#a'/></g>"), "uses itself");
        add(svg("<image href='scan.png'/>"), "Not read: images");
    }

    void refusals()
    {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        VERIFY_CONTAINS(inputErrorOf([&] { placed(importDrawing(file)); }), cause);
    }
};

CORBEL_TEST(FlatPatternTest)

} // namespace
} // namespace corbel::test

#include "FlatPatternTest.moc"
