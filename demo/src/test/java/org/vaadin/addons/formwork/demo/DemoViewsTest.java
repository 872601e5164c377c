package org.vaadin.addons.formwork.demo;

import com.vaadin.browserless.BrowserlessTest;
import com.vaadin.browserless.ViewPackages;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.formwork.check.SessionCheck;
import org.vaadin.addons.formwork.demo.site.Pages;

@ViewPackages(classes = Pages.class)
class DemoViewsTest extends BrowserlessTest {

    static Stream<Class<?>> views() {
        return Arrays.stream(Pages.class.getClasses()).filter(type -> type.isAnnotationPresent(Route.class));
    }

    @ParameterizedTest
    @MethodSource("views")
    void passesTheSessionCheck(Class<? extends Component> view) {
        navigate(view);
        SessionCheck.inspect(UI.getCurrent()).assertClean();
    }
}
