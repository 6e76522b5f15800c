package baryon.cli.command;

final class OpenCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.example("baryon open");
    }

    @Override
    public int run(Invocation call) {
        throw new UnsupportedOperationException("open");
    }
}
