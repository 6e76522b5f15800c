package baryon.core.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ParallelTest {
    @Test
    void worksSideBySideAndKeepsTheOrder() throws IOException {
        Phaser all = new Phaser(3);
        List<Integer> squares = Parallel.map(List.of(3, 1, 2), 3, n -> {
            all.arriveAndAwaitAdvance();
            return n * n;
        });
        assertThat(squares).containsExactly(9, 1, 4);
    }

    @Test
    void aFailureIsThrownAsItIsOnceRunningWorkHasEnded() {
        IOException failure = new IOException("full");
        Phaser both = new Phaser(2);
        AtomicBoolean ended = new AtomicBoolean();
        Parallel.Task<Boolean, Boolean> task = fails -> {
            both.arriveAndAwaitAdvance();
            if (fails) {
                throw failure;
            }
            new CompletableFuture<>()
                    .completeOnTimeout("", 100, TimeUnit.MILLISECONDS)
                    .join();
            return ended.getAndSet(true);
        };
        assertThatThrownBy(() -> Parallel.map(List.of(true, false), 2, task)).isSameAs(failure);
        assertThat(ended).isTrue();
    }
}
