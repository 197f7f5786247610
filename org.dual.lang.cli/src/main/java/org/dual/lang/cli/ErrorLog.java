package org.dual.lang.cli;

import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.SimpleLayout;

/** Where Xtext logs. Setting this up in log4j.properties would load all of java.beans at each start. */
public final class ErrorLog extends ConsoleAppender {
    public ErrorLog() {
        super(new SimpleLayout(), SYSTEM_ERR);
    }

    @Override
    public boolean requiresLayout() {
        return false;
    }
}
