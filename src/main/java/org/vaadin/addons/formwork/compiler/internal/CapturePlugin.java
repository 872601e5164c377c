package org.vaadin.addons.formwork.compiler.internal;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;

/** Reports serializable lambdas, method references and anonymous classes that capture what cannot be serialized. */
public final class CapturePlugin implements Plugin {
    private static final String ALLOW = "allow=";
    private static final String TYPE_OR_PACKAGE = "[\\p{javaJavaIdentifierPart}.]+(\\.\\*)?";

    @Override
    public String getName() {
        return "Formwork";
    }

    @Override
    public void init(JavacTask task, String... options) {
        task.addTaskListener(new Check(task, options));
    }

    private static final class Check implements TaskListener {
        private final JavacTask task;
        private final List<String> allowed = new ArrayList<>();
        private final List<String> badOptions = new ArrayList<>();
        private Diagnostic.Kind severity = Diagnostic.Kind.WARNING;

        Check(JavacTask task, String... options) {
            this.task = task;
            for (String option : options) {
                if (option.equals("error")) {
                    severity = Diagnostic.Kind.ERROR;
                } else if (option.matches(ALLOW + TYPE_OR_PACKAGE + "(," + TYPE_OR_PACKAGE + ")*")) {
                    allowed.addAll(List.of(option.substring(ALLOW.length()).split(",")));
                } else {
                    badOptions.add(option);
                }
            }
        }

        /** After analysis a class has its types, and its lambdas are not yet rewritten. */
        @Override
        public void finished(TaskEvent event) {
            if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
                return;
            }
            Trees trees = Trees.instance(task);
            CompilationUnitTree file = event.getCompilationUnit();
            if (!badOptions.isEmpty()) {
                // An exception from init would be shown as a crash of the compiler.
                String message = "[Formwork] Cannot read the plugin's options " + badOptions
                        + ". They are 'error' and 'allow=com.example.Type,com.example.beans.*'.";
                trees.printMessage(Diagnostic.Kind.ERROR, message, file, file);
                badOptions.clear();
            }
            TreePath type = trees.getPath(event.getTypeElement());
            if (type != null) {
                Serializability rules = new Serializability(task.getTypes(), task.getElements(), allowed);
                // The compiler shows only one warning for a place.
                Map<Tree, String> messages = new LinkedHashMap<>();
                for (Finding finding : new Closures(trees, rules).check(type)) {
                    messages.merge(finding.place(), finding.message(), (first, next) -> first + "\n" + next);
                }
                messages.forEach((place, message) -> trees.printMessage(severity, message, place, file));
            }
        }
    }
}
