import { Suspense } from 'react';
import { ErrorBoundary } from '../controls/error-boundary.tsx';
import { LoadingState } from '../controls/states.tsx';
import { HomeScreen } from '../screens/home/home-screen.tsx';
import { addressOf, SCREEN_NAMES, useRoute } from '../store/route.ts';
import { SCREENS } from './screens.ts';

export function App() {
  const { screen } = useRoute();
  const Current = screen === 'home' ? HomeScreen : SCREENS[screen].Component;
  return (
    <>
      <nav className="row">
        {SCREEN_NAMES.map((name) => (
          <a key={name} href={addressOf(name)}>
            {SCREENS[name].title}
          </a>
        ))}
      </nav>
      <main>
        <ErrorBoundary key={screen} what="This screen">
          <Suspense fallback={<LoadingState />}>
            <Current />
          </Suspense>
        </ErrorBoundary>
      </main>
    </>
  );
}
