package smalti.viewer.cli;

import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;

/** Runs a command line, and turns failures into one short message and an exit status. */
public final class Cli {
    private static final int FAILURE = 1;
    private static final int WRONG_CALL = 2;

    private Cli() {}

    /** Returns the exit status: 0, 1 for bad input or a failure, 2 for a wrong call. */
    public static int run(CommandLine commands, Terminal terminal, String... arguments) {
        commands.setOut(terminal.out())
                .setErr(terminal.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setParameterExceptionHandler((wrong, unused) -> explainWrongCall(wrong, terminal))
                .setExecutionExceptionHandler((failure, unused, parsed) -> explainFailure(failure, terminal));
        try {
            int status = commands.execute(arguments);
            if (status == 0 && terminal.out().checkError()) {
                throw new SmaltiException("cannot write to standard output");
            }
            return status;
        } catch (SmaltiException | OutOfMemoryError failure) {
            return explainFailure(failure, terminal);
        } finally {
            terminal.out().flush();
        }
    }

    private static int explainWrongCall(CommandLine.ParameterException wrong, Terminal terminal) {
        CommandLine.Model.CommandSpec command = wrong.getCommandLine().getCommandSpec();
        String message = String.valueOf(wrong.getMessage());
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0).replaceFirst("^(--[^=]+)=.*", "$1");
            if (word.startsWith("-")) {
                message = Spelling.unknown("option", word, command.optionsMap().keySet());
            } else if (!command.subcommands().isEmpty()) {
                message =
                        Spelling.unknown("command", word, command.subcommands().keySet());
            }
        }
        terminal.say(message);
        terminal.err().println("See '" + command.qualifiedName() + " --help'.");
        return WRONG_CALL;
    }

    private static int explainFailure(Throwable failure, Terminal terminal) {
        terminal.say(
                failure instanceof InvalidPathException
                        ? "not a file name: " + failure.getMessage()
                        : SmaltiException.describe(failure));
        if (System.getenv("SMALTI_DEBUG") != null) {
            failure.printStackTrace(terminal.err());
        }
        return FAILURE;
    }
}
