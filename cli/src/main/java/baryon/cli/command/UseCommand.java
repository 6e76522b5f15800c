package baryon.cli.command;

final class UseCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.example("baryon use");
    }

    @Override
    public int run(Invocation call) {
        throw new UnsupportedOperationException("use");
    }
}
