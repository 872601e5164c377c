package org.vaadin.addons.formwork.demo;

import java.util.Arrays;
import com.vaadin.browserless.BrowserlessTest;
import com.vaadin.flow.component.Component;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.formwork.demo.site.Pages;
import org.junit.jupiter.params.ParameterizedTest;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.formwork.check.SessionCheck;
import java.util.stream.Stream;
import com.vaadin.flow.component.UI;
import com.vaadin.browserless.ViewPackages;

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
