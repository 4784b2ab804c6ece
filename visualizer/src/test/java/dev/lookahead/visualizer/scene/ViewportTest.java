package dev.lookahead.visualizer.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private final Viewport viewport = new Viewport();

    @BeforeEach
    void showALargeDiagram() {
        viewport.resize(400, 300);
        viewport.show(
                new Diagram() {
                    @Override
                    public Box extent() {
                        return new Box(-1000, 0, 4000, 1000);
                    }

                    @Override
                    public void draw(Scene scene, Camera camera) {}

                    @Override
                    public Optional<Box> focus() {
                        return Optional.of(new Box(2500, 900, 1, 1));
                    }

                    @Override
                    public double readableScaleX() {
                        return 1;
                    }
                },
                0);
    }

    @Test
    void fitShowsAllOfIt() {
        viewport.setMode(Viewport.Mode.WHOLE);
        Camera camera = viewport.camera();
        assertThat(List.of(camera.x(-1000), camera.x(3000), camera.y(0), camera.y(1000)))
                .containsExactly(0.0, 400.0, 0.0, 300.0);
    }

    @Test
    void whatWouldBeUnreadableScrollsToItsFocus() {
        viewport.follow();
        assertThat(viewport.camera().scaleX()).isEqualTo(1);
        assertThat(viewport.camera().x(2500)).isBetween(50.0, 350.0);
    }

    @Test
    void zoomKeepsThePointUnderThePointer() {
        viewport.setMode(Viewport.Mode.WHOLE);
        viewport.zoom(5, 100, 150);
        assertThat(viewport.camera().scaleX()).isEqualTo(0.5);
        assertThat(viewport.camera().x(0)).isEqualTo(100);
        assertThat(viewport.camera().y(500)).isEqualTo(150);
    }

    @Test
    void aLineIsCutToTheFrame() {
        Scene scene = new Scene(100, 100, TextMetrics.ESTIMATE);
        ShapeStyle paint = ShapeStyle.line(ColourRole.EDGE, 1);
        scene.line(-100, 50, 300, 50, paint);
        scene.line(-50, 10, 10, -50, paint);
        assertThat(scene.shapes()).containsExactly(new Shape.Line(0, 50, 100, 50, paint));
    }
}
