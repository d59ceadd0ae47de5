package org.adaptiveplanewave.knime.tests.real.engine;

import java.lang.reflect.Proxy;
import java.util.List;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.knime.filehandling.core.util.MountPointFileSystemAccess;

/**
 * Names the one space that the tests' workflows lie in. KNIME's CSV Reader cannot be created while there is none, and
 * the space explorer, which would name it, needs a screen. Files are reached without this class.
 */
public final class Workspace implements IExecutableExtensionFactory {
    static final String ID = "LOCAL";

    @Override
    public Object create() {
        Class<?> type = MountPointFileSystemAccess.class;
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
            if (method.getName().equals("getMountedIDs")) {
                return List.of(ID);
            } else if (method.getReturnType() == boolean.class) {
                return false;
            }
            throw new UnsupportedOperationException(method.getName());
        });
    }
}
