package baryon.cli.command;

final class IndexCommand implements Command {
    @Override
    public void describe(Usage usage) {
        usage.example("baryon index");
    }

    @Override
    public int run(Invocation call) {
        throw new UnsupportedOperationException("index");
    }
}
