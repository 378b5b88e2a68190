import { Button, Picture } from './components.jsx';

export default { title: 'Harbour/Good', component: Button, tags: ['autodocs'] };

export const Labelled = { args: { label: 'Book' } };
export const Section = {
  render: () => (
    <section>
      <h3>The north pier</h3>
      <Picture alt="The north pier at dusk" />
      <p>
        <a href="#timetable">See the timetable</a>
      </p>
    </section>
  ),
};
export const Japanese = {
  render: () => <p>フェリーは北の桟橋から三十分ごとに出発します。最終便は日没の時刻に出発しますので、ご注意ください。</p>,
};
export const Loading = { render: () => <div className="spinner" role="progressbar" aria-label="Loading" /> };
export const Nothing = { render: () => null };
export const Advert = { render: () => <Picture className="advert" /> };
