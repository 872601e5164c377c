package org.vaadin.addons.formwork.demo.examples;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import java.util.List;
import org.vaadin.addons.formwork.bridge.Serializer;
import org.vaadin.addons.formwork.bridge.SyncedState;
import tools.jackson.core.type.TypeReference;

@Tag("demo-signature-pad")
@JsModule("context://demo/signature-pad.js")
public class SignaturePad extends Component {
    public record Point(double x, double y, double time) {}

    public record Stroke(List<Point> points) {}

    public static final Serializer<List<Stroke>> STROKES = Serializer.of(new TypeReference<>() {});

    private final SyncedState<List<Stroke>> strokes = SyncedState.twoWay(this, "strokes", STROKES, List.of());

    public SignaturePad(String name) {
        getElement().setAttribute("name", name);
    }

    public SyncedState<List<Stroke>> strokes() {
        return strokes;
    }
}
