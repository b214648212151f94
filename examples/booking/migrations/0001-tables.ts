import { migration } from 'skinsmith/app';

export default migration(async (schema) => {
  await schema.createTable('hotel', {
    name: { type: 'string', required: true },
    place: { type: 'string', required: true },
  });
  await schema.createTable('room', {
    hotel: { type: 'reference', required: true, table: 'hotel' },
    name: { type: 'string', required: true },
    price: { type: 'decimal', required: true, precision: 18, scale: 2 },
  });
  await schema.createTable('booking', {
    hotel: { type: 'reference', required: true, table: 'hotel' },
    room: { type: 'reference', required: true, table: 'room' },
    arrival: { type: 'date', required: true },
    nights: { type: 'integer', required: true, default: 1 },
  });
});
