#include "widgets/viewport/VtkWidget.h"

#include <QElapsedTimer>
#include <QEvent>
#include <QGuiApplication>
#include <QOpenGLContext>
#include <QOpenGLFunctions>

#include <vtkCommand.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkUnsignedCharArray.h>

namespace corbel::studio {
namespace {

/// Answers VTK's questions about the context, which is Qt's.
class ContextObserver : public vtkCommand {
public:
    explicit ContextObserver(QOpenGLWidget& widget) : m_widget(widget) {}

    void Execute(vtkObject*, unsigned long event, void* answer) override
    {
        const bool current = QOpenGLContext::currentContext() == m_widget.context();
        if (event == WindowIsCurrentEvent)
            *static_cast<bool*>(answer) = current;
        else if (!current)
            m_widget.makeCurrent();
    }

private:
    QOpenGLWidget& m_widget;
};

} // namespace

void VtkWidget::prepareOpenGl()
{
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    // Without this, Mesa offers wide lines and then draws them one pixel wide.
    format.setOption(QSurfaceFormat::DeprecatedFunctions);
    format.setDepthBufferSize(24);
    QSurfaceFormat::setDefaultFormat(format);
}

bool VtkWidget::hasOpenGl()
{
    QOpenGLContext context;
    return context.create() && context.format().version() >= std::pair(3, 2);
}

VtkWidget::VtkWidget() : m_window(vtkSmartPointer<vtkGenericOpenGLRenderWindow>::New())
{
    m_window->SetReadyForRendering(false);
    m_window->SetFrameBlitModeToNoBlit();
    m_window->SetMultiSamples(0);
    const auto observer = vtkSmartPointer<vtkCommand>::Take(new ContextObserver(*this));
    m_window->AddObserver(vtkCommand::WindowMakeCurrentEvent, observer);
    m_window->AddObserver(vtkCommand::WindowIsCurrentEvent, observer);

    m_rest.setSingleShot(true);
    m_rest.setInterval(350);
    connect(&m_rest, &QTimer::timeout, this, [this] {
        // A fine picture of a large part would hold up a hand that has only paused.
        if (isVisible() && (m_stale || QGuiApplication::mouseButtons() != Qt::NoButton)) {
            m_rest.start();
            return;
        }
        m_draft = false;
        redraw();
    });
}

VtkWidget::~VtkWidget()
{
    releaseGraphics();
    m_window->RemoveAllObservers();
    if (context())
        context()->disconnect(this);
}

void VtkWidget::addRenderer(vtkRenderer* renderer)
{
    m_window->AddRenderer(renderer);
}

void VtkWidget::redraw()
{
    m_stale = true;
    update();
}

void VtkWidget::redrawDraft()
{
    m_draft = true;
    m_rest.start();
    redraw();
}

void VtkWidget::releaseGraphics()
{
    if (!m_window->GetReadyForRendering())
        return;
    makeCurrent();
    m_window->Finalize();
    m_window->SetReadyForRendering(false);
    doneCurrent();
}

void VtkWidget::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange)
        redraw();
    QOpenGLWidget::changeEvent(event);
}

void VtkWidget::initializeGL()
{
    m_window->SetReadyForRendering(true);
    m_window->SetIsCurrent(true);
    m_window->OpenGLInit();
    m_stale = true;
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &VtkWidget::releaseGraphics);
}

void VtkWidget::resizeGL(int, int)
{
    m_stale = true;
}

QImage VtkWidget::picture()
{
    if (!isValid())
        return {};
    makeCurrent();
    m_window->GetState()->Reset();
    m_window->GetState()->Push();
    m_draft = false;
    drawScene(3);
    const int* drawn = m_window->GetSize();
    vtkNew<vtkUnsignedCharArray> pixels;
    m_window->GetPixelData(0, 0, drawn[0] - 1, drawn[1] - 1, true, pixels, false);
    m_window->GetState()->Pop();
    doneCurrent();
    redraw();
    QImage image = QImage(pixels->GetPointer(0), drawn[0], drawn[1], 3 * qsizetype{drawn[0]},
                          QImage::Format_RGB888)
                       .scaled(size() * 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                       .mirrored();
    image.setDevicePixelRatio(2);
    return image;
}

void VtkWidget::drawScene(double scale)
{
    m_renderScale = scale;
    const QSize pixels = size() * m_renderScale;
    m_window->SetSize(pixels.width(), pixels.height());

    QElapsedTimer clock;
    clock.start();
    prepareFrame();
    m_window->GetState()->vtkglDepthFunc(GL_LEQUAL);
    m_window->Render();
    context()->functions()->glFinish();
    m_frameTime = static_cast<double>(clock.nsecsElapsed()) * 1e-9;
    m_stale = false;
    if (m_draft)
        m_rest.start();
}

void VtkWidget::paintGL()
{
    vtkOpenGLState* state = m_window->GetState();
    state->Reset();
    state->Push();
    // A fine picture is drawn at twice the size and shrunk. That smooths edges, and keeps layers a
    // pixel high from making moiré; a dense screen does both by itself.
    const double ratio = devicePixelRatio();
    if (m_stale)
        drawScene(m_draft || ratio >= 2 ? ratio : 2 * ratio);

    QOpenGLFunctions* gl = context()->functions();
    const QSize pixels = size() * ratio;
    const int* drawn = m_window->GetSize();
    state->vtkglBindFramebuffer(GL_DRAW_FRAMEBUFFER, defaultFramebufferObject());
    state->vtkglDisable(GL_SCISSOR_TEST);
    m_window->BlitDisplayFramebuffer(0, 0, 0, drawn[0], drawn[1], 0, 0, pixels.width(),
                                     pixels.height(), GL_COLOR_BUFFER_BIT,
                                     drawn[0] == pixels.width() ? GL_NEAREST : GL_LINEAR);

    // Or the window would show through wherever VTK left a pixel translucent.
    state->vtkglDisable(GL_SCISSOR_TEST);
    state->vtkglColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    state->vtkglClearColor(0, 0, 0, 1);
    gl->glClear(GL_COLOR_BUFFER_BIT);
    state->vtkglColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    state->Pop();
}

} // namespace corbel::studio
