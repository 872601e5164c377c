package org.vaadin.addons.formwork.check;

import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Says where a lambda was written, which its class name does not. */
final class Lambdas {
    private Lambdas() {}

    static boolean isLambda(Object object) {
        return object.getClass().isSynthetic() && object.getClass().getName().contains("$$Lambda");
    }

    static String describe(Object lambda) {
        try {
            Method writeReplace = lambda.getClass().getDeclaredMethod("writeReplace");
            if (writeReplace.trySetAccessible()) {
                SerializedLambda form = (SerializedLambda) writeReplace.invoke(lambda);
                String host = form.getCapturingClass().replace('/', '.');
                return form.getImplMethodName().startsWith("lambda$")
                        ? "lambda in " + host + "." + enclosingMethod(form.getImplMethodName())
                        : "method reference ::" + form.getImplMethodName() + " in " + host;
            }
        } catch (ReflectiveOperationException notSerializable) {
            // Only a serializable lambda describes itself.
        }
        return guess(lambda.getClass());
    }

    /** The compiler puts a lambda's body in a method that takes what it captured, and then its own parameters. */
    private static String guess(Class<?> lambda) {
        String hostName = lambda.getName().substring(0, lambda.getName().indexOf("$$Lambda"));
        List<Class<?>> captured = Arrays.stream(lambda.getDeclaredFields())
                .<Class<?>>map(Field::getType)
                .toList();
        String methods = Arrays.stream(lambda.getNestHost().getNestMembers())
                .filter(host -> host.getName().equals(hostName))
                .flatMap(host -> Arrays.stream(host.getDeclaredMethods()))
                .filter(method -> method.getName().matches("lambda\\$[^$]+\\$\\d+") && fits(method, captured, lambda))
                .map(method -> enclosingMethod(method.getName()))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" or "));
        return "lambda in " + hostName + (methods.isEmpty() ? "" : "." + methods);
    }

    private static boolean fits(Method body, List<Class<?>> captured, Class<?> lambda) {
        List<Class<?>> parameters = new ArrayList<>(Arrays.asList(body.getParameterTypes()));
        if (!Modifier.isStatic(body.getModifiers())) {
            parameters.addFirst(body.getDeclaringClass());
        }
        return Arrays.stream(lambda.getDeclaredMethods())
                        .anyMatch(own -> parameters.size() == captured.size() + own.getParameterCount()
                                && (own.getReturnType() == void.class) == (body.getReturnType() == void.class))
                && parameters.subList(0, captured.size()).equals(captured);
    }

    private static String enclosingMethod(String bodyName) {
        String name = bodyName.split("\\$", -1)[1];
        return name.equals("new") ? "<init>" : name;
    }
}
