#include "core/base/Tr.h"
#include "core/base/Version.h"
#include "widgets/base/Theme.h"
#include "widgets/view/VtkWidget.h"
#include "widgets/window/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>
#include <QTranslator>

int main(int argc, char** argv)
{
    using namespace corbel;
    using namespace corbel::studio;

    VtkWidget::prepareOpenGl();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("corbel");
    QApplication::setApplicationName("corbel-studio");
    QApplication::setApplicationDisplayName("Corbel");
    QApplication::setApplicationVersion(version());

    QTranslator translator;
    if (translator.load(QLocale(), "corbel", "_", ":/translations"))
        QApplication::installTranslator(&translator);

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Plans, shows and prints parts in concrete."));
    parser.addPositionalArgument("model", Tr::tr("The model file to open."), "[MODEL]");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.process(application);

    applyTheme(preferredTheme());
    if (!VtkWidget::hasOpenGl()) {
        const QString message =
            Tr::tr("The studio needs OpenGL 3.2, which this display does not offer. Install a "
                   "graphics driver, or Mesa's software one. The corbel command works without.");
        qCritical().noquote() << message;
        QMessageBox::critical(nullptr, {}, message);
        return 1;
    }

    MainWindow window;
    if (!parser.positionalArguments().isEmpty())
        window.open(parser.positionalArguments().front());
    window.show();
    return QApplication::exec();
}
